// Excel 97 to 2003 ([MS-XLS], BIFF8). SheetJS's own build on npm is years old and has known flaws.
import { Problem } from "../../common/problem.ts";
import { LONGEST_TEXT } from "../limits.ts";
import { checkCellCount, type InputCell, type InputSheet } from "../sheet.ts";
import { streamOf } from "./compound-file.ts";
import { cellText, SheetBuilder } from "./rows.ts";
import { BUILT_IN_DATE_FORMATS, dateCell, isDateFormat } from "./styles.ts";
import { damaged } from "./zip.ts";

const RECORD = {
  formula: 0x06,
  end: 0x0a,
  from1904: 0x22,
  password: 0x2f,
  continuation: 0x3c,
  sheet: 0x85,
  shortNumbers: 0xbd,
  style: 0xe0,
  sharedStrings: 0xfc,
  sharedString: 0xfd,
  number: 0x203,
  text: 0x204,
  flag: 0x205,
  formulaText: 0x207,
  shortNumber: 0x27e,
  format: 0x41e,
  start: 0x809,
};
const BIFF8 = 0x600;
const ERRORS: Record<number, string> = { 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 42: "#N/A" };

/** Reads records one after another, and on through the continuations of a long one. */
class Records {
  readonly #view: DataView;
  #at = 0;
  #end = 0;
  /** Where the present record starts. */
  offset = 0;

  constructor({ buffer, byteOffset, length }: Uint8Array) {
    this.#view = new DataView(buffer, byteOffset, length);
  }

  get left(): number {
    return this.#end - this.#at;
  }

  /** The next record's type, or undefined at the stream's end. */
  next(): number | undefined {
    this.offset = this.#end;
    if (this.offset + 4 > this.#view.byteLength) return undefined;
    this.#at = this.offset + 4;
    this.#end = this.#at + this.#view.getUint16(this.offset + 2, true);
    return this.#view.getUint16(this.offset, true);
  }

  whole(bytes: number): number {
    let value = 0;
    for (let i = 0; i < bytes; i++) {
      while (this.left === 0) if (this.next() !== RECORD.continuation) throw damaged();
      value += this.#view.getUint8(this.#at++) * 256 ** i;
    }
    return value;
  }

  /** Letters take one byte or two, and each continuation says again which. */
  text(lengthBytes = 2): string {
    const [length, flags] = [this.whole(lengthBytes), this.whole(1)];
    const formatting = (flags & 8 ? 4 * this.whole(2) : 0) + (flags & 4 ? this.whole(4) : 0);
    let [text, width] = ["", 1 + (flags & 1)];
    for (let i = 0; i < length; i++) {
      if (this.left === 0) width = 1 + (this.whole(1) & 1);
      const code = this.whole(width);
      if (i < LONGEST_TEXT) text += String.fromCharCode(code);
    }
    for (let i = 0; i < formatting; i++) this.whole(1);
    return cellText(text);
  }
}

const scratch = new DataView(new ArrayBuffer(8));

function toFloat(low: number, high: number): number {
  scratch.setUint32(0, high);
  scratch.setUint32(4, low);
  return scratch.getFloat64(0);
}

/** Thirty bits of a whole number or of a float, perhaps in hundredths. */
const fromShort = (bits: number) => (bits & 2 ? bits >> 2 : toFloat(0, bits & ~3)) / (bits & 1 ? 100 : 1);

const flagCell = (value: number, isError: boolean) => (isError ? (ERRORS[value] ?? "#NUM!") : value ? "TRUE" : "FALSE");

/** What the sheets share. It comes first in the stream. */
function readGlobals(records: Records) {
  const dateFormats = new Set(BUILT_IN_DATE_FORMATS);
  const book = {
    names: new Map<number, string>(),
    strings: [] as string[],
    dateStyles: [] as boolean[],
    countsFrom1904: false,
  };
  if (records.next() !== RECORD.start) throw damaged();
  if (records.whole(2) !== BIFF8) throw new Problem("file-old-excel");
  for (let type = records.next(); type !== RECORD.end; type = records.next()) {
    if (type === undefined) throw damaged();
    if (type === RECORD.password) throw new Problem("file-old-excel");
    if (type === RECORD.from1904) book.countsFrom1904 = records.whole(2) === 1;
    else if (type === RECORD.style) book.dateStyles.push(dateFormats.has(records.whole(4) >>> 16));
    else if (type === RECORD.format) {
      const id = records.whole(2);
      if (isDateFormat(records.text())) dateFormats.add(id);
    } else if (type === RECORD.sheet) {
      const [offset, kind] = [records.whole(4), records.whole(2) >> 8];
      if (kind === 0) book.names.set(offset, records.text(1));
    } else if (type === RECORD.sharedStrings) {
      const [, count] = [records.whole(4), records.whole(4)];
      for (let i = 0; i < count; i++) checkCellCount(book.strings.push(records.text()));
    }
  }
  return book;
}

function readCells(records: Records, book: ReturnType<typeof readGlobals>, builder: SheetBuilder): void {
  let [row, column] = [0, 0];
  const place = (cell: InputCell) => builder.place(row + 1, column, cell);
  const placeNumber = (style: number, value: number) =>
    place(!Number.isFinite(value) ? "#NUM!" : book.dateStyles[style] ? dateCell(value, book.countsFrom1904) : value);
  const { formula, shortNumber, shortNumbers, sharedString, number, text, flag } = RECORD;
  const cellTypes = [formula, shortNumber, shortNumbers, sharedString, number, text, flag];

  // A chart on the sheet has records of its own, between a start and an end.
  for (let depth = 1; depth > 0; ) {
    const type = records.next();
    if (type === undefined) throw damaged();
    depth += type === RECORD.start ? 1 : type === RECORD.end ? -1 : 0;
    if (depth === 1 && type === RECORD.formulaText) place(records.text());
    if (depth !== 1 || !cellTypes.includes(type)) continue;
    [row, column] = [records.whole(2), records.whole(2)];
    if (type === shortNumber || type === shortNumbers) {
      for (; records.left >= 6; column++) placeNumber(records.whole(2), fromShort(records.whole(4)));
      continue;
    }
    const style = records.whole(2);
    if (type === text) place(records.text());
    else if (type === flag) place(flagCell(records.whole(1), records.whole(1) === 1));
    else if (type === sharedString) {
      const shared = book.strings[records.whole(4)];
      if (shared === undefined) throw damaged();
      place(shared);
    } else {
      const [low, high] = [records.whole(4), records.whole(4)];
      // A formula's result that is not a number is marked so: 0 is text, which follows, 1 a truth, 2 an error, 3 blank.
      const kind = type === formula && high >>> 16 === 0xffff ? low & 0xff : undefined;
      if (kind === undefined) placeNumber(style, toFloat(low, high));
      else if (kind === 1 || kind === 2) place(flagCell((low >>> 16) & 0xff, kind === 2));
    }
  }
}

export function readXls(bytes: Uint8Array): InputSheet[] {
  try {
    const stream = streamOf(bytes, /^workbook$/i);
    if (!stream) throw new Problem("file-old-excel");
    const [records, builder] = [new Records(stream), new SheetBuilder()];
    const book = readGlobals(records);
    let found = 0;
    for (let type = records.next(); type !== undefined; type = records.next()) {
      const name = type === RECORD.start ? book.names.get(records.offset) : undefined;
      if (name === undefined) continue;
      found++;
      builder.startSheet(name);
      readCells(records, book, builder);
    }
    if (found < book.names.size) throw damaged();
    return builder.finish();
  } catch (error) {
    // A number in the file pointed outside it.
    throw error instanceof RangeError ? damaged() : error;
  }
}
