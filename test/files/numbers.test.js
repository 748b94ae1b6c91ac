import { describe, expect, it } from "vitest";
import { closesOf, read, refusal, remarksOf, weekdaysFrom } from "./support.js";

const DATES = weekdaysFrom("2024-05-13", 10);
const table = (cells) => ["Date;BBCA;Change %", ...cells.map((cell, at) => `${DATES[at]};${cell}`)];

describe("a column of prices", () => {
  it.each([
    [
      ["Rp. 1.250,-", "IDR 1.300", "Rp1.312,5"],
      [1250, 1300, 1312.5],
    ],
    [
      ["1 250,5", "1\u202f300", "1'350"],
      [1250.5, 1300, 1350],
    ],
    [
      ["1.25E+03", "+1300", "'1350"],
      [1250, 1300, 1350],
    ],
    [
      ["106.031", "106.042", "106.05"],
      [106.031, 106.042, 106.05],
    ],
    [
      ["6.031;0,5%", "6.042;0,2%"],
      [6031, 6042],
    ],
    [
      ["6.030", "6.045"],
      [6030, 6045],
    ],
    [
      ["998", "1.002"],
      [998, 1002],
    ],
    [
      ["100", "100.125"],
      [100, 100.125],
    ],
    [
      ["100", "-", "#N/A", "NaN", "Rp -", "105"],
      [100, 105],
    ],
    [
      ["100", "9000", "101"],
      [100, 9000, 101],
    ],
  ])("%j is %j", async (cells, prices) => {
    const file = await read(table(cells));
    expect([closesOf(file), file.remarks]).toEqual([{ BBCA: prices }, []]);
  });

  it.each([
    [["6.031", "6.042"], [6031, 6042], { code: "file-read-as-thousands", cell: "B2", value: "6.031" }],
    [["100.123", "101.456"], [100.123, 101.456], { code: "file-read-as-decimals", cell: "B2", value: "100.123" }],
    [["100", "0", "102"], [100, 102], { code: "file-invalid-prices", cell: "B3", count: 1 }],
    [["100", "101;\n;999"], [100, 101], { code: "file-undated-rows", cell: "A4" }],
  ])("%j is %j, with a remark", async (cells, prices, remark) => {
    const file = await read(table(cells));
    expect(closesOf(file)).toEqual({ BBCA: prices });
    expect(remarksOf(file)).toMatchObject([remark]);
  });

  it.each([
    [["100", "1O1"], { code: "file-bad-number", cell: "B3", value: "1O1" }],
    [["100", "1.2.3"], { code: "file-bad-number", cell: "B3" }],
    [["100", "12 34"], { code: "file-bad-number", cell: "B3" }],
    [["100", "x".repeat(500)], { code: "file-bad-number", value: `${"x".repeat(30)}…` }],
    [["100,5", "101.25"], { code: "file-mixed-numbers", cell: "B3", otherCell: "B2" }],
    [["995", "1.005", "1.01"], { code: "file-lost-thousands", cell: "B3" }],
    [["6.025;0,58%", "5.99;-0,66%"], { code: "file-lost-thousands", cell: "B3" }],
  ])("is refused, case %#", async (cells, problem) => {
    expect(await refusal(table(cells))).toMatchObject(problem);
  });

  it("does not repeat a remark for every stock", async () => {
    const file = await read(["Date,S1,S2,S3,S4,S5", "2024-05-13,0,0,0,0,0", "2024-05-14,1,2,3,4,5"]);
    expect(remarksOf(file).slice(2)).toMatchObject([{ cell: "D2" }, { code: "file-more-remarks", count: 2 }]);
  });
});
