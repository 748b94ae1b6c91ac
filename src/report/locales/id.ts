import bot from "./id/bot.ftl";
import charts from "./id/charts.ftl";
import holdings from "./id/holdings.ftl";
import page from "./id/page.ftl";
import problems from "./id/problems.ftl";
import studies from "./id/studies.ftl";

/** What a result or the page may need, the most used first. */
export default [studies, bot, page, problems, charts, holdings];
