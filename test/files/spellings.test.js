import * as fc from "fast-check";
import { expect, it } from "vitest";
import { closesOf, datesOf, read, serialOf, weekdaysFrom, workbook } from "./support.js";

const ENGLISH = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const INDONESIAN = "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split(" ");
const DATES = {
  iso: (year, month, day) => `${year}-${month}-${day}`,
  dayFirst: (year, month, day) => `${day}/${month}/${year}`,
  monthFirst: (year, month, day) => `${+month}/${+day}/${year}`,
  english: (year, month, day) => `${ENGLISH[month - 1]} ${+day}, ${year}`,
  indonesian: (year, month, day) => `${+day} ${INDONESIAN[month - 1]} ${year}`,
  serial: (year, month, day) => serialOf(`${year}-${month}-${day}`),
};
const NUMBERS = {
  plain: (price) => price,
  comma: (price) => String(price).replace(".", ","),
  english: (price) => price.toLocaleString("en-US"),
  indonesian: (price) => price.toLocaleString("id-ID"),
  rupiah: (price) => `Rp\u00a0${price.toLocaleString("id-ID", { minimumFractionDigits: 2 })}`,
};
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  utf16: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  windows1252: (text) => Buffer.from(text.replaceAll("–", "\x96"), "latin1"),
};
const SPELLINGS = {
  container: [
    ...Object.keys(ENCODINGS).flatMap((encoding) => [",", ";", "\t"].map((mark) => [encoding, mark])),
    ["xlsx"],
  ],
  date: Object.keys(DATES),
  number: Object.keys(NUMBERS),
  layout: ["wide", "long"],
  isIndonesian: [false, true],
  isNewestFirst: [false, true],
  hasTitle: [false, true],
  hasClutter: [false, true],
};
const COMBINATIONS = Object.entries(SPELLINGS).reduce(
  (partial, [key, choices]) => partial.flatMap((spelling) => choices.map((choice) => ({ ...spelling, [key]: choice }))),
  [{}],
);

function write({ labels, unpriced, stock, index }, spelling) {
  const date = (iso) => DATES[spelling.date](...iso.split("-"));
  const number = NUMBERS[spelling.number];
  let rows = labels.map((iso, at) => [date(iso), number(stock[at]), number(index[at])]);
  if (spelling.hasClutter) rows.unshift([date(unpriced), "null", "null"]);
  if (spelling.isNewestFirst) rows.reverse();
  let header = spelling.isIndonesian ? ["TANGGAL", "bbca", "ihsg"] : ["Date", "BBCA.JK", "^JKSE"];
  if (spelling.layout === "long") {
    rows = [1, 2].flatMap((column) => rows.map((row) => [row[0], header[column], row[column]]));
    header = spelling.isIndonesian ? ["tanggal", "kode saham", "harga penutupan"] : ["DATE", "SYMBOL", "CLOSE"];
  }
  if (spelling.hasClutter) rows = [...rows.toSpliced(3, 0, ["", "", ""]), ["Total", "", number(123456.5)]];
  rows = [...(spelling.hasTitle ? [["Harga saham – olahan, 2024"], []] : []), header, ...rows];

  const [encoding, delimiter] = spelling.container;
  if (encoding === "xlsx") return workbook({ Sheet1: rows });
  const quote = (cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell);
  return ENCODINGS[encoding](rows.map((row) => row.map(quote).join(delimiter)).join("\r\n"));
}

const ROWS = 14;
// A first or last price far below those beside it is what a cut-off file looks like, and is refused.
const hasWholeEnds = (values) => values[0] * 5 > values[1] && values.at(-1) * 5 > values.at(-2);
const ROW_COUNT = { minLength: ROWS, maxLength: ROWS };
/** Whole rupiah for the stock; cents for the index, whose first close has some and which never stands still. */
const prices = fc.record({
  stock: fc.array(fc.integer({ min: 50, max: 45_000 }), ROW_COUNT).filter(hasWholeEnds),
  index: fc
    .uniqueArray(fc.integer({ min: 90_000, max: 900_000 }), ROW_COUNT)
    .map((cents) => cents.map((value, at) => (at === 0 ? value | 1 : value) / 100))
    .filter(hasWholeEnds),
});

const daily = fc.integer({ min: 0, max: 3000 }).map((start) => {
  const [unpriced, ...labels] = weekdaysFrom("2012-01-02", start + ROWS + 1).slice(start);
  return { unpriced, labels, dates: labels, frequency: "daily" };
});

const monthly = fc.integer({ min: 0, max: 140 }).map((start) => {
  const iso = (month, day) => new Date(Date.UTC(2012, start + month, day)).toISOString().slice(0, 10);
  const months = Array.from({ length: ROWS }, (_, at) => at + 1);
  const lastWeekday = (month) =>
    [0, -1, -2].map((day) => iso(month + 1, day)).find((date) => new Date(date).getUTCDay() % 6);
  return {
    unpriced: iso(0, 1),
    labels: months.map((month) => iso(month, 1)),
    dates: months.map(lastWeekday),
    frequency: "monthly",
  };
});

async function expectSameNumbers(calendar, { stock, index }, spelling) {
  const file = await read(write({ ...calendar, stock, index }, spelling));
  const series = [...file.series.values()];
  const got = [closesOf(file), series.map(datesOf), series.map(({ frequency }) => frequency), file.remarks];
  const wanted = [
    { BBCA: stock, "^JKSE": index },
    [calendar.dates, calendar.dates],
    [calendar.frequency, calendar.frequency],
    [],
  ];
  expect(JSON.stringify(got), JSON.stringify(spelling)).toBe(JSON.stringify(wanted));
}

it.each(
  Object.keys(DATES).flatMap((date) => [
    ["daily", date, daily],
    ["monthly", date, monthly],
  ]),
)("reads one %s table with %s dates alike in every combination of spellings", async (_, date, calendars) => {
  const property = fc.asyncProperty(calendars, prices, async (calendar, table) => {
    for (const spelling of COMBINATIONS) if (spelling.date === date) await expectSameNumbers(calendar, table, spelling);
  });
  await fc.assert(property, { seed: 2024, numRuns: 1, endOnFailure: true });
});

it("reads any table alike in any spelling", async () => {
  const spellings = fc.integer({ min: 0, max: COMBINATIONS.length - 1 }).map((at) => COMBINATIONS[at]);
  const property = fc.asyncProperty(fc.oneof(daily, monthly), prices, spellings, expectSameNumbers);
  await fc.assert(property, { seed: 2024, numRuns: 1000 });
});
