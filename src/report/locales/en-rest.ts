import files from "./en/files.ftl";
import help from "./en/help.ftl";
import scheduled from "./en/scheduled.ftl";
import terminal from "./en/terminal.ftl";
import workbook from "./en/workbook.ftl";

/** What the page needs only for a workbook, or never. */
export default [help, scheduled, files, workbook, terminal];
