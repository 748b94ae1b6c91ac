// A writer of our own: write-excel-file stores no value beside a formula, so a phone's previewer shows blanks,
// and exceljs hangs on Workers.
import { type Part, zipParts } from "./archive.ts";
import { Catalogue } from "./catalogue.ts";
import type { Sheet } from "./sheet.ts";
import { worksheetXml } from "./worksheet.ts";
import { DECLARATION, escapeXml, SCHEMAS, SPREADSHEET } from "./xml.ts";

const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SHEET_NAME = /^[^\\/?*[\]:']{1,31}$/;

type Member = [kind: string, path: string];

function relationships(members: readonly Member[]): string {
  const items = members.map(
    ([kind, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

function contentTypes(members: readonly Member[]): string {
  const override = ([kind, path]: Member) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  return [
    `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override(["sheet.main", "workbook.xml"]),
    ...members.map(override),
    "</Types>",
  ].join("");
}

function workbookXml(sheets: readonly Sheet[]): string {
  const items = sheets.map(({ name }, i) => `<sheet name="${escapeXml(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  return [
    `${DECLARATION}<workbook ${SPREADSHEET} xmlns:r="${RELATIONS}">`,
    `<bookViews><workbookView/></bookViews><sheets>${items.join("")}</sheets>`,
    '<calcPr fullCalcOnLoad="1"/></workbook>',
  ].join("");
}

function* partsOf(sheets: readonly Sheet[]): Generator<Part> {
  const members: Member[] = sheets.map((_, i) => ["worksheet", `worksheets/sheet${i + 1}.xml`]);
  members.push(["styles", "styles.xml"], ["sharedStrings", "sharedStrings.xml"]);
  yield ["[Content_Types].xml", [contentTypes(members)]];
  yield ["_rels/.rels", [relationships([["officeDocument", "xl/workbook.xml"]])]];
  yield ["xl/workbook.xml", [workbookXml(sheets)]];
  yield ["xl/_rels/workbook.xml.rels", [relationships(members)]];
  const catalogue = new Catalogue();
  for (const [i, sheet] of sheets.entries()) yield [`xl/${members[i][1]}`, worksheetXml(sheet, i === 0, catalogue)];
  // Last, since the sheets fill the catalogue as they are written.
  yield ["xl/styles.xml", [catalogue.stylesXml()]];
  yield ["xl/sharedStrings.xml", [catalogue.textsXml()]];
}

export function writeXlsx(sheets: readonly Sheet[]): Uint8Array {
  const names = sheets.map(({ name }) => name.toLowerCase());
  const refused = names.find((name, i) => !SHEET_NAME.test(name) || names.indexOf(name) < i);
  if (refused !== undefined) throw new RangeError(`Excel would refuse a sheet named "${refused}"`);
  return zipParts(partsOf(sheets));
}
