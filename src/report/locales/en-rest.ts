import files from "./en/files.ftl";
import terminal from "./en/terminal.ftl";
import workbook from "./en/workbook.ftl";

/** What the page needs only for a workbook, or never. */
export default [files, workbook, terminal];
