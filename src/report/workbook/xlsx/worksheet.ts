import type { Catalogue } from "./catalogue.ts";
import { type Cell, columnLetters, type Sheet, type Style } from "./sheet.ts";
import { paragraphSpan, rowHeight, splitParagraph } from "./wrapping.ts";
import { cellText, counted, DECLARATION, escapeXml, SPREADSHEET } from "./xml.ts";

/** Excel's number for 1970-01-01. */
const FIRST_DAY = 25_569;
/** Anything wider would be illegible if shrunk onto one page. */
const WIDEST_PAGE = 260;
const PLAIN: Style = {};

function cellXml({ value, formula, style = PLAIN }: Cell, address: string, catalogue: Catalogue): string {
  const start = `<c r="${address}" s="`;
  const calculation = formula === undefined ? "" : `<f>${escapeXml(formula)}</f>`;
  if (typeof value === "number" && Number.isFinite(value)) {
    return `${start}${catalogue.style(style)}">${calculation}<v>${style.format === "date" ? value + FIRST_DAY : value}</v></c>`;
  }
  const text = typeof value === "string" ? value : "";
  if (calculation) return `${start}${catalogue.style(style)}" t="str">${calculation}<v>${cellText(text)}</v></c>`;
  if (!text) return `${start}${catalogue.style(style)}"/>`;
  const index = /^[=+\-@]/.test(text) ? catalogue.quotedStyle(style) : catalogue.style(style);
  return `${start}${index}" t="s"><v>${catalogue.text(text)}</v></c>`;
}

function opening({ widths, frozen }: Sheet, isFirst: boolean): string {
  const fitsPage = widths.reduce((total, width) => total + width, 0) <= WIDEST_PAGE;
  const pane = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>';
  const columns = widths.map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);
  return [
    `${DECLARATION}<worksheet ${SPREADSHEET}>`,
    fitsPage ? '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' : "",
    `<sheetViews><sheetView${isFirst ? ' showGridLines="0" tabSelected="1"' : ""} workbookViewId="0">`,
    frozen ? pane : "",
    '</sheetView></sheetViews><sheetFormatPr defaultRowHeight="15"/>',
    `<cols>${columns.join("")}</cols><sheetData>`,
  ].join("");
}

function closing({ widths }: Sheet, merges: readonly string[]): string {
  return [
    "</sheetData>",
    merges.length > 0 ? counted("mergeCells", merges) : "",
    '<pageMargins left="0.6" right="0.6" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>',
    `<pageSetup paperSize="9" fitToHeight="0" orientation="${widths.length > 8 ? "landscape" : "portrait"}"/>`,
    "</worksheet>",
  ].join("");
}

/** A sheet's XML, a row at a time. Excel insists on the order of the elements around the rows. */
export function* worksheetXml(sheet: Sheet, isFirst: boolean, catalogue: Catalogue): Generator<string> {
  const letters = sheet.widths.map((_, column) => columnLetters(column));
  const span = paragraphSpan(sheet.widths);
  const merges: string[] = [];
  let number = 0;

  function rowXml(cells: readonly Cell[], widths: readonly number[]): string {
    number++;
    const height = rowHeight(cells, widths);
    const content = cells.map((cell, column) => cellXml(cell, letters[column] + number, catalogue));
    return `<row r="${number}"${height ? ` ht="${height}" customHeight="1"` : ""}>${content.join("")}</row>`;
  }

  yield opening(sheet, isFirst);
  for (const row of sheet.rows) {
    if (!("text" in row)) {
      yield rowXml(row, sheet.widths);
      continue;
    }
    const style = { font: row.font, wrap: true };
    for (const value of splitParagraph(row.text, span.width, style)) {
      yield rowXml([{ value, style }], [span.width]);
      if (span.columns > 1) merges.push(`<mergeCell ref="A${number}:${letters[span.columns - 1]}${number}"/>`);
    }
  }
  yield closing(sheet, merges);
}
