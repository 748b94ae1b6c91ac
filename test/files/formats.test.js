import { describe, expect, it } from "vitest";
import { closesOf, datesOf, read, refusal, remarksOf, workbook, workbookParts, zip } from "./support.js";

const TEXT = "Date,BBCA\n2024-05-13,100\n2024-05-14,101\n";
const sheet = (head, first, second, month = "05") => [
  ["Date", head],
  [{ date: `2024-${month}-13` }, first],
  [{ date: `2024-${month}-14` }, second],
];

describe("a text file", () => {
  it.each([
    ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(TEXT, "utf16le")],
    ["old Mac line ends", TEXT.replaceAll("\n", "\r")],
    ["a declared separator", `sep=|\n${TEXT.replaceAll(",", "|")}`],
    ["padded cells", TEXT.replaceAll(",", " , ")],
    ["whole lines in quotes", TEXT.replace(/.+/g, '"$&"')],
    ["a quoted title of two lines", `"My ""own""\nprices"\n${TEXT}`],
    ["a title with a date", `Date,2024-06-03\nSource,Yahoo\n${TEXT}`],
    ["a blank heading over the dates", TEXT.replace("Date", "")],
  ])("may have %s", async (_, content) => {
    const file = await read(content);
    expect([closesOf(file), file.remarks]).toEqual([{ BBCA: [100, 101] }, []]);
  });

  it("is quoted in its own letters when it is Windows-1252", async () => {
    expect((await refusal(Buffer.from(TEXT.replace("101", "\x80101 \xe9"), "latin1"))).value).toBe("€101 é");
  });
});

describe("a workbook", () => {
  it.each([{ inline: true }, { from1904: true }])("may be saved with %j", async (options) => {
    const { series } = await read(workbook({ Sheet1: sheet("BBCA", 100, 101) }, options));
    expect(datesOf(series.get("BBCA"))).toEqual(["2024-05-13", "2024-05-14"]);
  });

  it("may have namespace prefixes, rich text and no addresses", async () => {
    const parts = workbookParts({
      Sheet1: sheet({ xml: ' t="inlineStr"><is><r><t>BB</t></r><r><t>&#67;A</t></r></is>' }, 100, 101),
    });
    const path = "xl/worksheets/sheet1.xml";
    parts[path] = parts[path].replace(/ r="\w+"/g, "").replace(/<(\/?)/g, "<$1x:");
    expect(closesOf(await read(zip(parts, 0)))).toEqual({ BBCA: [100, 101] });
  });

  it("may hold a whole CSV file in its first column", async () => {
    expect(closesOf(await read(workbook({ Sheet1: TEXT.split("\n").map((line) => [line]) })))).toEqual({
      BBCA: [100, 101],
    });
  });

  it("gives a formula's stored value, and refuses one without", async () => {
    expect(closesOf(await read(workbook({ Sheet1: sheet("BBCA", 100, { xml: "><f>B2+1</f><v>101</v>" }) })))).toEqual({
      BBCA: [100, 101],
    });
    const problem = await refusal(workbook({ Sheet1: sheet("BBCA", 100, { xml: "><f>B2+1</f>" }) }));
    expect(problem).toEqual({ code: "file-bad-number", cell: "B3", value: "=B2+1" });
  });

  it("may have a sheet for each stock, beside notes and returns", async () => {
    const file = await read(
      workbook({
        Notes: [["From my supervisor"], ["Downloaded", { date: "2024-06-03" }]],
        bbca: sheet("Close", 100, 101),
        IHSG: sheet("Close", 7000, 7010),
        Return: sheet("BBCA", -0.01, -0.02),
      }),
    );
    expect(closesOf(file)).toEqual({ BBCA: [100, 101], "^JKSE": [7000, 7010] });
    expect(remarksOf(file)).toEqual([{ code: "file-sheets-skipped", sheets: { list: ["Return"] } }]);
  });

  it("may spread one stock over sheets", async () => {
    const file = await read(workbook({ June: sheet("BBCA", 102, 103, "06"), May: sheet("BBCA", 100, 101) }));
    expect(closesOf(file)).toEqual({ BBCA: [100, 101, 102, 103] });
  });

  it.each([
    [{ code: "file-parts-disagree", symbol: "BBCA" }, sheet("BBCA", 100, 105)],
    [{ code: "file-unnamed-sheet", sheet: "Sheet2" }, sheet("Close", 1, 2)],
    [{ code: "file-bad-number", cell: "Sheet2!B3" }, sheet("TLKM", 1, { date: "2024-05-01" })],
  ])("is refused with %j", async (problem, second) => {
    expect(await refusal(workbook({ Sheet1: sheet("BBCA", 100, 101), Sheet2: second }))).toMatchObject(problem);
  });

  it("is refused when cut short, or when a digit has changed in transit", async () => {
    const bytes = Buffer.from(zip(workbookParts({ Sheet1: sheet("BBCA", 100, 101) }), 0));
    expect((await refusal(bytes.subarray(0, 900))).code).toBe("file-damaged-workbook");
    bytes.write("<v>701", bytes.indexOf("<v>101"));
    expect((await refusal(bytes)).code).toBe("file-damaged-workbook");
  });
});

describe("another kind of file", () => {
  const binary = (text) => Buffer.from(text, "latin1");
  it.each([
    [{ code: "file-damaged-workbook" }, binary("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")],
    [{ format: "PDF" }, "%PDF-1.7"],
    [{ format: "PNG" }, binary("\x89PNG\r\n")],
    [{ format: "HTML/XML" }, "<!doctype html><title>Too many requests</title>"],
    [{ format: "JSON" }, '{"chart": null}'],
    [{ format: "OpenDocument" }, zip({ "content.xml": "<a/>" })],
    [{ format: "ZIP" }, zip({ "BBCA.csv": TEXT })],
    [{ code: "file-not-text" }, binary("\x7fELF\x02\x01\x01\0\0\x03\x3e\x01\x40\x38\x0d")],
  ])("is refused with %j", async (problem, content) => {
    expect(await refusal(content, "prices.xlsx")).toMatchObject(problem);
  });
});
