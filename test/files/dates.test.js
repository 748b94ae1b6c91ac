import { describe, expect, it } from "vitest";
import { datesOf, read, refusal, remarksOf, weekdaysFrom, workbook } from "./support.js";

const table = (dates) => ["Date;BBCA", ...dates.map((date, at) => `${date};${100 + at}`)];
const swap = (iso) => (iso.slice(8) > "12" ? iso : `${iso.slice(0, 4)}-${iso.slice(8)}-${iso.slice(5, 7)}`);
const in2024 = (days) => days.split(" ").map((day) => `2024-${day}`);

async function readDates(content) {
  const file = await read(content);
  const series = file.series.get("BBCA");
  return { dates: datesOf(series), close: [...series.close], frequency: series.frequency, remarks: remarksOf(file) };
}

describe("the spelling of dates", () => {
  it.each([
    "2024/8/16",
    "16.08.2024",
    "16-08-24",
    "16-Agu-24",
    "16AUG2024",
    "August 16th, 2024",
    "Jumat, 16 Agustus 2024",
    "8/16/2024 4:00:00 PM",
    "16/08/2024 16.00.00",
    "2024-08-16T00:00:00+07:00",
    "2024-08-15T17:00:00.000Z",
    "20240816",
    "45520,67",
    "1723773600",
  ])("reads %s", async (text) => {
    expect((await readDates(table([text]))).dates).toEqual(["2024-08-16"]);
  });

  it("takes the order of day and month from the one row that shows it", async () => {
    expect((await readDates(table(["03/11/2024", "03/12/2024", "03/13/2024"]))).dates).toEqual(
      in2024("03-11 03-12 03-13"),
    );
  });

  it("takes it from the calendar when no row shows it", async () => {
    const { dates } = await readDates(table(["04/03/2024", "05/03/2024", "06/03/2024", "07/03/2024"]));
    expect(dates).toEqual(in2024("03-04 03-05 03-06 03-07"));
  });

  it("says so when only weekends tell months from days", async () => {
    const result = await readDates(table([1, 2, 3, 4, 5, 6, 7, 8].map((month) => `01/0${month}/2024`)));
    expect(result).toMatchObject({ frequency: "monthly", remarks: [{ code: "file-dates-chosen", cell: "A3" }] });
  });

  it.each([
    [["01/01/2024", "01/02/2024", "01/03/2024"], { code: "file-ambiguous-dates", cell: "A3" }],
    [["13/03/2024", "03/14/2024"], { code: "file-mixed-dates", cell: "A2", otherCell: "A3" }],
    [["2024-02-28", "2024-02-30", "2024-03-01"], { code: "file-bad-date", cell: "A3", value: "2024-02-30" }],
    [["2024-02-28", "31/04/2024"], { code: "file-bad-date", cell: "A3" }],
    [["2024-02-28", "########", "2024-03-01"], { code: "file-bad-date", cell: "A3" }],
    [["2024-02-28", "", "2024-03-01"], { code: "file-missing-date", cell: "A3" }],
    [["soon", "later"], { code: "file-bad-date", cell: "A2" }],
  ])("refuses %j", async (dates, problem) => {
    expect(await refusal(table(dates))).toMatchObject(problem);
  });
});

describe("swapped days and months", () => {
  const dates = weekdaysFrom("2024-03-01", 45);
  const close = dates.map((_, at) => 100 + at);
  const repaired = { dates, close, remarks: [{ code: "file-dates-swapped-back", count: 19 }] };

  it("are swapped back where date cells and text alternate", async () => {
    const toCell = (iso) => (iso.slice(8) > "12" ? `${iso.slice(5, 7)}/${iso.slice(8)}/2024` : { date: swap(iso) });
    const rows = dates.map((iso, at) => [toCell(iso), close[at]]);
    expect(await readDates(workbook({ Sheet1: [["Date", "BBCA"], ...rows] }))).toMatchObject(repaired);
  });

  it("are swapped back by the weekends when the rows were sorted afterwards", async () => {
    const [header, ...rows] = table(dates.map(swap));
    expect(await readDates([header, ...rows.sort()])).toMatchObject({
      ...repaired,
      remarks: [...repaired.remarks, { code: "file-rows-sorted" }],
    });
  });

  it("are swapped back where months became the first days of January", async () => {
    const rows = weekdaysFrom("2024-01-01", 12).map((_, at) => [
      { date: `2023-01-${`${at + 1}`.padStart(2, "0")}` },
      100 + at,
    ]);
    const result = await readDates(workbook({ Sheet1: [["Date", "BBCA"], ...rows] }));
    expect([result.frequency, result.dates[1], result.close[1]]).toEqual(["monthly", "2023-02-28", 101]);
  });

  it("are refused when only some rows have them", async () => {
    const problem = await refusal(table(dates.with(3, swap(dates[3]))));
    expect(problem).toEqual({
      code: "file-dates-swapped",
      cell: "A5",
      value: "2024-06-03",
      date: { date: "2024-03-06" },
    });
  });

  it("are not seen in a run of calendar days", async () => {
    const january = in2024("01-01 01-02 01-03 01-04 01-05 01-06 01-07 01-08");
    expect(await readDates(table(january))).toMatchObject({
      dates: january.toSpliced(5, 2),
      remarks: [{ code: "file-closed-days", count: 2 }],
    });
  });

  it("are not seen in shuffled rows", async () => {
    const [header, ...rows] = table(dates);
    const result = await readDates([header, ...rows.map((_, at) => rows[(at * 17) % rows.length])]);
    expect(result).toMatchObject({ dates, close, remarks: [{ code: "file-rows-sorted" }] });
  });
});

describe("weeks and months", () => {
  const FRIDAYS = in2024("05-17 05-24 05-31 06-07");
  const MONTH_ENDS = in2024("01-31 02-29 03-29 04-30");

  it.each([
    ["weekly", in2024("05-13 05-20 05-27 06-03"), FRIDAYS],
    ["weekly", in2024("05-17 05-22 05-31 06-07"), in2024("05-17 05-22 05-31 06-07")],
    ["monthly", ["Jan 2024", "Feb 2024", "Mar 2024", "Apr 2024"], MONTH_ENDS],
    ["monthly", ["Jan-24", "Feb-24", "Mar-24", "Apr-24"], MONTH_ENDS],
    ["monthly", ["2024-01", "2024-02", "2024-03", "2024-04"], MONTH_ENDS],
    ["monthly", in2024("01-31 02-29 03-31 04-30"), MONTH_ENDS],
    ["monthly", in2024("01-31 02-29 03-28 04-17"), in2024("01-31 02-29 03-28 04-17")],
    ["daily", in2024("01-15 01-16 01-17 06-20 06-21"), in2024("01-15 01-16 01-17 06-20 06-21")],
  ])("finds %s rows in %j", async (frequency, labels, dates) => {
    expect(await readDates(table(labels))).toMatchObject({ frequency, dates, remarks: [] });
  });

  it("starts a week on its Sunday, and says so unless the file is Investing.com's", async () => {
    const [header, ...rows] = table(in2024("05-12 05-19 05-26 06-02"));
    expect(await readDates([header, ...rows])).toMatchObject({
      dates: FRIDAYS,
      remarks: [{ code: "file-sunday-weeks" }],
    });
    expect(await readDates([`${header};Change %`, ...rows])).toMatchObject({ dates: FRIDAYS, remarks: [] });
  });

  it("joins a column of years to one of months", async () => {
    const lines = ["Tahun;Bulan;BBCA", "2023;November;90", ";Desember;95", "2024;Januari;99"];
    expect((await readDates(lines)).dates).toEqual(["2023-11-30", "2023-12-29", "2024-01-31"]);
  });

  it("keeps the later row of a repeated last week, newest first too", async () => {
    const [header, ...rows] = table(in2024("05-13 05-20 05-27 06-03 06-05"));
    const expected = { dates: FRIDAYS.with(3, "2024-06-05"), close: [100, 101, 102, 104] };
    expect(await readDates([header, ...rows])).toMatchObject(expected);
    expect(await readDates([header, ...rows.reverse()])).toMatchObject(expected);
  });

  it.each([
    ["file-too-sparse", in2024("03-28 06-28 09-30 12-30")],
    ["file-too-sparse", ["2020", "2021", "2022"]],
    ["file-irregular-dates", in2024("01-05 01-19 02-02 02-16")],
    ["file-mid-month", in2024("01-15 02-15 03-15 04-15")],
    ["file-mid-week", in2024("05-15 05-22 05-29 06-05")],
    [
      "file-shifted-dates",
      weekdaysFrom("2024-04-16", 30).map((iso) => new Date(Date.parse(iso) - 864e5).toISOString()),
    ],
  ])("refuses with %s", async (code, labels) => {
    expect((await refusal(table(labels))).code).toBe(code);
  });
});

describe("a repeated day", () => {
  it("is harmless with the same price", async () => {
    const lines = ["Date,BBCA", "2024-05-13,100", "2024-05-13,100", "2024-05-14,101"];
    expect(await readDates(lines)).toMatchObject({ close: [100, 101], remarks: [] });
  });

  it("is damage with another price", async () => {
    const problem = await refusal(table(in2024("05-13 05-14 05-14 05-15")));
    expect(problem).toEqual({ code: "file-two-prices", otherCell: "B3", cell: "B4", date: { date: "2024-05-14" } });
  });

  it("is an update in the last row", async () => {
    const result = await readDates(table(in2024("05-13 05-14 05-14")));
    expect(result).toMatchObject({ close: [100, 102], remarks: [{ code: "file-last-row-repeated" }] });
  });
});
