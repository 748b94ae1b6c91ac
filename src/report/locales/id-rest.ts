import files from "./id/files.ftl";
import terminal from "./id/terminal.ftl";
import workbook from "./id/workbook.ftl";

/** What the page needs only for a workbook, or never. */
export default [files, workbook, terminal];
