import bot from "./en/bot.ftl";
import charts from "./en/charts.ftl";
import holdings from "./en/holdings.ftl";
import page from "./en/page.ftl";
import problems from "./en/problems.ftl";
import studies from "./en/studies.ftl";

/** What a result or the page may need, the most used first. */
export default [studies, bot, page, problems, charts, holdings];
