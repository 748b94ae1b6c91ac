import files from "./id/files.ftl";
import help from "./id/help.ftl";
import scheduled from "./id/scheduled.ftl";
import terminal from "./id/terminal.ftl";
import workbook from "./id/workbook.ftl";

/** What the page needs only for a workbook, or never. */
export default [help, scheduled, files, workbook, terminal];
