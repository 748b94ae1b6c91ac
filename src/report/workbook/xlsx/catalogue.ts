import { FORMATS, type Style } from "./sheet.ts";
import { cellText, counted, DECLARATION, escapeXml, SPREADSHEET } from "./xml.ts";

const FONTS = {
  plain: '<sz val="11"/>',
  bold: '<b/><sz val="11"/>',
  italic: '<i/><sz val="11"/>',
  title: '<b/><sz val="14"/>',
};
/** Excel reserves the first two fills. */
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  '<patternFill patternType="solid"><fgColor rgb="FFDDE6F0"/><bgColor indexed="64"/></patternFill>',
];
const BOTTOM_BORDERS = [
  "<bottom/>",
  '<bottom style="thin"><color auto="1"/></bottom>',
  '<bottom style="medium"><color auto="1"/></bottom>',
];
const FIRST_CUSTOM_FORMAT = 164;

function describe({ format, font, heading, wrap, right, ruled }: Style, quoted: boolean): string {
  const ids = {
    numFmtId: format ? FIRST_CUSTOM_FORMAT + Object.keys(FORMATS).indexOf(format) : 0,
    fontId: Object.keys(FONTS).indexOf(font ?? (heading ? "bold" : "plain")),
    fillId: heading ? 2 : 0,
    borderId: ruled ? 2 : heading ? 1 : 0,
  };
  const horizontal = right ? "right" : format === "date" ? "left" : "general";
  return (
    `<xf ${Object.entries(ids)
      .map(([name, id]) => `${name}="${id}"`)
      .join(" ")} xfId="0"${quoted ? ' quotePrefix="1"' : ""} ` +
    'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
    `<alignment horizontal="${horizontal}" vertical="${heading ? "center" : "top"}" wrapText="${wrap ? 1 : 0}"/></xf>`
  );
}

function indexIn(known: Map<string, number>, key: string): number {
  const index = known.get(key) ?? known.size;
  known.set(key, index);
  return index;
}

/** The texts and styles that a workbook's cells refer to by number. */
export class Catalogue {
  readonly #texts = new Map<string, number>();
  readonly #styles = new Map([[describe({}, false), 0]]);
  /** A column's cells share one style object, which spares describing it for each. */
  readonly #seen = new WeakMap<Style, number>();

  text(text: string): number {
    return indexIn(this.#texts, text);
  }

  style(style: Style): number {
    let index = this.#seen.get(style);
    if (index === undefined) {
      index = indexIn(this.#styles, describe(style, false));
      this.#seen.set(style, index);
    }
    return index;
  }

  /** For text that looks like a formula: it stays text even when someone edits the cell. */
  quotedStyle(style: Style): number {
    return indexIn(this.#styles, describe(style, true));
  }

  textsXml(): string {
    const items = [...this.#texts.keys()].map((text) => `<si><t xml:space="preserve">${cellText(text)}</t></si>`);
    return `${DECLARATION}<sst ${SPREADSHEET}>${items.join("")}</sst>`;
  }

  stylesXml(): string {
    const formats = Object.values(FORMATS).map(
      (code, i) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + i}" formatCode="${escapeXml(code)}"/>`,
    );
    const fonts = Object.values(FONTS).map((font) => `<font>${font}<name val="Calibri"/><family val="2"/></font>`);
    const fills = FILLS.map((fill) => `<fill>${fill}</fill>`);
    const borders = BOTTOM_BORDERS.map((bottom) => `<border><left/><right/><top/>${bottom}<diagonal/></border>`);
    return [
      `${DECLARATION}<styleSheet ${SPREADSHEET}>`,
      counted("numFmts", formats),
      counted("fonts", fonts),
      counted("fills", fills),
      counted("borders", borders),
      counted("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      counted("cellXfs", [...this.#styles.keys()]),
      counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      "</styleSheet>",
    ].join("");
  }
}
