import enBot from "./en/bot.ftl";
import enCharts from "./en/charts.ftl";
import enFiles from "./en/files.ftl";
import enHoldings from "./en/holdings.ftl";
import enProblems from "./en/problems.ftl";
import enStudies from "./en/studies.ftl";
import enWorkbook from "./en/workbook.ftl";
import idBot from "./id/bot.ftl";
import idCharts from "./id/charts.ftl";
import idFiles from "./id/files.ftl";
import idHoldings from "./id/holdings.ftl";
import idProblems from "./id/problems.ftl";
import idStudies from "./id/studies.ftl";
import idWorkbook from "./id/workbook.ftl";

export const MESSAGES = {
  en: [enBot, enCharts, enFiles, enHoldings, enProblems, enStudies, enWorkbook],
  id: [idBot, idCharts, idFiles, idHoldings, idProblems, idStudies, idWorkbook],
};
