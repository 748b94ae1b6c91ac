import { describe, expect, it } from "vitest";
import * as limits from "../../src/files/limits.ts";
import { read, refusal, weekdaysFrom, workbook, workbookParts, zip } from "./support.js";

const { MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, MAX_SHEETS, MAX_STATEMENTS, MAX_SYMBOLS, MAX_UNZIPPED_BYTES } = limits;
const SHEET = "xl/worksheets/sheet1.xml";
const codeOf = async (content) => (await refusal(content)).code;
const withSheet = (xml) => zip({ ...workbookParts({ Sheet1: [] }), [SHEET]: xml });
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

describe("the limits", () => {
  it("take a file of the largest size, and not a byte more", async () => {
    const text = "Date,BBCA\n2024-05-13,100".padEnd(MAX_FILE_BYTES, "\n");
    expect((await read(text)).series.get("BBCA").close[0]).toBe(100);
    expect(await refusal(`${text}\n`)).toEqual({ code: "file-too-large", limit: 5 });
  });

  it.each([
    ["CSV", (rows) => rows.map((row) => row.join())],
    ["XLSX", (rows) => workbook({ Sheet1: rows })],
  ])("take the most cells in %s, and not one more", async (_, write) => {
    const dates = weekdaysFrom("1970-01-05", MAX_CELLS / 25 - 1);
    const rows = [
      ["Date", ...times(24, (at) => `S${at}`)],
      ...dates.map((date, row) => [date, ...times(24, (at) => row + at + 101)]),
    ];
    const { series } = await read(write(rows));
    expect([series.size, series.get("S23").close.at(-1)]).toEqual([24, dates.length + 123]);
    expect(await codeOf(write([...rows, ["one more"]]))).toBe("file-too-many-cells");
  });

  it("count the empty cells before a far one, and under a wide header", async () => {
    expect(await codeOf(withSheet('<row><c r="XFD1"><v>1</v></c></row>'.repeat(60)))).toBe("file-too-many-cells");
    expect(await codeOf([`Date${",BBCA".repeat(999)}`, ...weekdaysFrom("2020-01-01", 1000)])).toBe(
      "file-too-many-cells",
    );
  });

  it("do not count the formatted blanks that pad a sheet", async () => {
    const parts = workbookParts({
      Sheet1: [
        ["Date", "BBCA"],
        ["2024-05-13", 100],
      ],
    });
    parts[SHEET] = parts[SHEET].replace(
      "</sheetData>",
      `${`<row>${'<c s="1"/>'.repeat(500)}</row>`.repeat(1000)}</sheetData>`,
    );
    expect((await read(zip(parts))).series.size).toBe(1);
  });

  it("stop a workbook that unzips too large, whether or not it admits it", async () => {
    const bytes = Buffer.from(withSheet("<row/>".repeat(MAX_UNZIPPED_BYTES / 6 + 1)));
    expect(await refusal(bytes)).toEqual({ code: "file-too-large-unzipped", limit: 50 });
    const declaredSize = bytes.lastIndexOf(SHEET) - 22;
    bytes.writeUInt32LE(1000, declaredSize);
    expect(await codeOf(bytes)).toBe("file-damaged-workbook");
  });

  it("bound columns, sheets, symbols and statements", async () => {
    expect(await codeOf(`Symbol,Year,Net income${"\nAAAA,2023,1".repeat(MAX_STATEMENTS + 1)}`)).toBe(
      "file-too-many-statements",
    );
    expect(await codeOf(",".repeat(MAX_COLUMNS))).toBe("file-too-many-columns");
    expect(await codeOf(workbook(Object.fromEntries(times(MAX_SHEETS + 1, (at) => [`S${at}`, []]))))).toBe(
      "file-too-many-sheets",
    );
    expect(await codeOf(["Date,Symbol,Close", ...times(MAX_SYMBOLS + 1, (at) => `2024-05-13,S${at},1`)])).toBe(
      "file-too-many-symbols",
    );
  });

  it.each([..." 1,.(-<&a"])("are not slipped by a megabyte of %j in one cell", async (letter) => {
    const cell = `"1${letter.repeat(1_000_000)}!"`;
    expect(await codeOf(`Date;BBCA\n2024-05-13;1\n2024-05-14;${cell}`)).toBe("file-bad-number");
    expect(await codeOf(`Date;BBCA\n2024-05-13;1\n${cell};2`)).toBe("file-bad-date");
    expect(await codeOf(`Prices;${cell}\nDate;${cell}\n2024-05-13;1`)).toBe("file-no-price-column");
  });
});
