import { describe, expect, it } from "vitest";
import { firstDayOf, fromIso, lastDayOf, toIso, weekdayOf, weekdayOnOrBefore } from "../../src/common/days.ts";
import { closesOf, datesOf, read, refusal, remarksOf, weekdaysFrom, workbook } from "./support.js";

// December 2020 to December 2022. Some of TLKM's prices look like years.
const COUNT = 25;
const each = (make, count = COUNT) => Array.from({ length: count }, (_, at) => make(at));
const monthAt = (at) => 2020 * 12 + 11 + at;
const yearAt = (at) => Math.floor(monthAt(at) / 12);
const ENDS = each((at) => toIso(weekdayOnOrBefore(lastDayOf(monthAt(at)))));
const BBCA = each((at) => 6500 + 25 * ((at * 7) % 23) + 50 * at);
const TLKM = each((at) => 1975 + 5 * ((at * 5) % 17));
const IHSG = each((at) => 5900.25 + 31 * ((at * 3) % 11) + 20 * at);
const ALL = { BBCA, TLKM, "^JKSE": IHSG };
const MONTHS = "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split(" ");
const nameAt = (at) => MONTHS[monthAt(at) % 12];
const returnAt = (prices, at) => (at > 0 ? prices[at] / prices[at - 1] - 1 : "");
const dated = (make) => each((at) => [{ date: ENDS[at] }, ...make(at)]);
const HEAD = ["Tanggal", "BBCA", "TLKM", "IHSG"];
const ROWS = dated((at) => [BBCA[at], TLKM[at], IHSG[at]]);
const WIDE = [HEAD, ...ROWS];
const BARE = [["Bulan", ...HEAD.slice(1)], ...ROWS.map(([, ...rest], at) => [nameAt(at), ...rest])];
const RETURNS = dated((at) => [BBCA, TLKM, IHSG].map((prices) => returnAt(prices, at))).slice(1);
const SQUARES = RETURNS.map(([date, ...rest]) => [date, ...rest.map((one) => 1e4 * one * one)]);
const one = (prices) => [["Tanggal", "Close"], ...dated((at) => [prices[at]])];
const beside = (left, right) => left.map((row, at) => [...row, ...(right[at] ?? [])]);
const inYear = (prices, year) => each((month) => prices[12 * (year - 2021) + month + 1] ?? "", 12);
const YEARS = [2020, 2021, 2022];
const SHORT = MONTHS.map((name) => name.slice(0, 3));
const book = (rows) => workbook(Array.isArray(rows) ? { Sheet1: rows } : rows);
const codesOf = (file) => file.remarks.map(({ code }) => code);

describe("a workbook made by hand gives the same monthly prices", () => {
  const LAYOUTS = {
    "a summary beside": beside(WIDE, [
      ["", "Saham", "E(Ri)", "Beta"],
      ["", "BBCA", 0.01, 1.1],
      ["", "TLKM", 0.02, 0.9],
    ]),
    "a summary by ticker, with no gap": beside(WIDE, [
      ["Ukuran", "BBCA", "TLKM"],
      ["Mean", 0.01, 0.02],
      ["Beta", 1.1, 0.9],
    ]),
    "a summary under unknown headings": beside(WIDE, [
      ["", "Kode", "Zi", "Xi"],
      ["", "BBCA", 61.5, 70],
      ["", "TLKM", 30.2, 30],
    ]),
    "returns and squares beside": beside(
      beside(WIDE, [["", "BBCA", "TLKM"], ["", "", ""], ...RETURNS.map((row) => ["", row[1], row[2]])]),
      [["BBCA"], [], ...SQUARES.map((row) => [row[1]])],
    ),
    "returns beside, with dates of their own": beside(WIDE, [["", ...HEAD], ...RETURNS.map((row) => ["", ...row])]),
    "returns below, under a caption alone": [...WIDE, [], ["Return Saham"], ...RETURNS],
    "returns below, after a blank row": [...WIDE, [], ...RETURNS],
    "returns above": [["Return"], HEAD, ...RETURNS, [], ["Harga"], ...WIDE],
    "a table of measures below": [
      ...WIDE,
      [],
      ["No", "Saham", "ERB", "Ci"],
      [1, "BBCA", 0.1, 0.02],
      [2, "TLKM", 0.2, 0.03],
    ],
    "yearly means below": [...WIDE, [], [2021, 0.01, 0.02, 0.03], [2022, 0.02, 0.01, 0.02]],
    "statistics right below": [
      ...WIDE,
      ["σ2", 0.1, 0.2, 0.3],
      ["R2", 0.3, 0.2, 1],
      ["s^2 (n-1)", 1, 2, 3],
      ["Median", 7000, 2000, 6000],
    ],
    "a block for each stock": Object.entries({ BBCA, TLKM, IHSG }).flatMap(([name, prices]) => [
      [name],
      ...one(prices),
      [],
    ]),
    "a caption for each stock": [
      ["Tanggal", "Close"],
      ...Object.entries({ BBCA, TLKM, IHSG }).flatMap(([name, prices]) => [[name], ...one(prices).slice(1)]),
    ],
    "working sheets first": {
      Varian: [HEAD, ...SQUARES],
      Hitung: [HEAD, ...RETURNS],
      Data: WIDE,
      Bobot: [
        ["Saham", "Wi"],
        ["BBCA", 0.6],
      ],
    },
    "a sheet of volumes, and one based on 100": {
      Volume: [HEAD, ...dated((at) => [9e6 + at, 8e6 + at, 9e9 + at])],
      Sheet2: WIDE,
      Sheet3: [HEAD, ...dated((at) => [BBCA, TLKM, IHSG].map((prices) => (100 * prices[at]) / prices[0]))],
    },
    "a sheet of dividends, and one of rates": {
      Harga: WIDE,
      Dividen: [
        ["Tahun", "BBCA"],
        [2021, 111],
        [2022, 145],
      ],
      SBI: [["Bulan", "Rate"], ...dated(() => ["3,50%"])],
    },
    "years as captions": [
      ["Bulan", ...HEAD.slice(1)],
      ...ROWS.flatMap(([, ...rest], at) => [
        ...(at % 12 === 1 || at === 0 ? [[`Tahun ${yearAt(at)}`]] : []),
        [nameAt(at), ...rest],
      ]),
    ],
    "the year on January alone": [
      ["Bulan", ...HEAD.slice(1)],
      ...ROWS.map(([, ...rest], at) => [
        at % 12 === 1 || at === 0 ? `${nameAt(at)} ${yearAt(at)}` : nameAt(at),
        ...rest,
      ]),
    ],
    "a base December under the next year's caption, and a source's year": [
      ["Harga Saham Tahun 2021"],
      ["Sumber: BEI, diolah 2025"],
      ...BARE,
    ],
    "a span of years in the title": [["Periode Desember 2020 s.d. Desember 2022"], ...BARE],
    "a study's period among other years": [
      ["Skripsi 2024"],
      ["Periode Januari 2021 - Desember 2022"],
      ["Semester Genap 2023/2024"],
      ...BARE,
    ],
    "a title that names the end": [["Harga sampai Desember 2022"], ...BARE],
    "returns under bare months": [
      ["Tahun 2021"],
      ...BARE,
      ["Return Saham"],
      BARE[0],
      ...RETURNS.map(([, ...rest], at) => [nameAt(at + 1), ...rest]),
    ],
    "a block of bare months for each stock": [
      ["2021-2022"],
      ...HEAD.slice(1).flatMap((_, i) => BARE.map((row) => [row[0], row[i + 1]])),
    ],
    "each year's block starting with the December before": [
      ["Tahun", ...BARE[0]],
      ...[2021, 2022].flatMap((year, i) =>
        BARE.slice(1 + 12 * i, 14 + 12 * i).map((row, at) => [at ? "" : year, ...row]),
      ),
    ],
    "captions under their tables": YEARS.flatMap((year) => [
      BARE[0],
      ...BARE.slice(1).filter((_, at) => yearAt(at) === year),
      [`Tabel harga tahun ${year}`],
    ]),
    "a grid with a year on its first months, and a row of rates": [
      ["Kode", ...each((at) => (at < 2 || at === 13 ? `${nameAt(at)} ${yearAt(at)}` : nameAt(at)))],
      ...Object.entries({ BBCA, TLKM, IHSG, "BI Rate": each(() => 3.5) }).map(([name, prices]) => [name, ...prices]),
    ],
    "the year in the middle of its months": [
      ["Tahun", "Bulan", ...HEAD.slice(1)],
      ...ROWS.map(([, ...rest], at) => [at % 12 === 6 ? yearAt(at) : "", nameAt(at), ...rest]),
    ],
    "the latest year first": [
      ["Tahun", "Bulan", ...HEAD.slice(1)],
      ...ROWS.map(([, ...rest], at) => [yearAt(at), nameAt(at), ...rest]).sort((a, b) => b[0] - a[0]),
    ],
    "one year above the bare months of several stocks": [
      ["Mulai tahun 2021"],
      ["Kode", "Bulan", "Harga"],
      ...Object.entries({ BBCA, TLKM, IHSG }).flatMap(([name, prices]) => each((at) => [name, nameAt(at), prices[at]])),
    ],
    "day, month and year apart": [
      ["Tgl", "Bln", "Thn", ...HEAD.slice(1)],
      ...ROWS.map(([{ date }, ...rest], at) => [Number(date.slice(8)), nameAt(at), yearAt(at), ...rest]),
    ],
    "a grid whose months come round again": [
      ["Tahun 2021"],
      ["Kode", ...each(nameAt)],
      ...Object.entries({ BBCA, TLKM, IHSG }).map(([name, prices]) => [name, ...prices]),
    ],
    "a long table with a rate and a price index": [
      ["Kode", "Tanggal", "Harga"],
      ...Object.entries({ BBCA, TLKM, IHSG, "BI Rate": each(() => 4), IHK: each((at) => 105 + at) }).flatMap(
        ([name, prices]) => dated((at) => [prices[at]]).map((row) => [name, ...row]),
      ),
    ],
    "a thesis's other variables": beside(WIDE, [
      ["JUB", "EPS", "MA 3"],
      ...each((at) => [6900 + at, 250, BBCA[at] + 3]),
    ]),
    "the index's level headed Rm": [HEAD.with(3, "IHSG (Rm)"), ...ROWS],
    "logarithms of the prices beside": beside(WIDE, [["Ln BBCA"], ...each((at) => [Math.log(BBCA[at])])]),
    "P0 and P1": Object.fromEntries(
      Object.entries({ BBCA, TLKM, IHSG }).map(([name, prices]) => [
        name,
        [["Bulan", "P0", "P1"], ...dated((at) => [prices[at - 1], prices[at]]).slice(1)],
      ]),
    ),
    "a sheet of closes and one of adjusted closes": {
      "Adj Close": [HEAD, ...dated((at) => [0.9 * BBCA[at], 0.9 * TLKM[at], IHSG[at]])],
      Close: WIDE,
    },
    "years under no heading": [
      ["", "", ...HEAD.slice(1)],
      ...ROWS.map(([, ...rest], at) => [at % 12 === 1 || at === 0 ? yearAt(at) : "", nameAt(at), ...rest]),
    ],
    "a sheet for each year": Object.fromEntries(
      YEARS.map((year) => [
        year,
        [
          ["Penelitian 2020-2022"],
          ["Bulan", ...HEAD.slice(1)],
          ...ROWS.flatMap(([, ...rest], at) => (yearAt(at) === year ? [[nameAt(at), ...rest]] : [])),
        ],
      ]),
    ),
    "a grid for each stock": Object.entries({ BBCA, TLKM, IHSG }).flatMap(([name, prices]) => [
      [`Harga ${name}`],
      ["Tahun", ...SHORT, "Rata-rata"],
      ...YEARS.map((year) => [year, ...inYear(prices, year), 5000]),
      [],
    ]),
    "a grid on each sheet, with months down": Object.fromEntries(
      Object.entries({ BBCA, TLKM, IHSG }).map(([name, prices]) => [
        name,
        [
          ["Bulan", ...YEARS],
          ...MONTHS.map((month, at) => [month, ...YEARS.map((year) => inYear(prices, year)[at])]),
          ["Rata-rata", 1, 2, 3],
        ],
      ]),
    ),
    "a grid with a column of codes": [
      ["No", "Kode", "Tahun", ...each((at) => at + 1, 12)],
      ...Object.entries({ BBCA, TLKM, IHSG }).flatMap(([name, prices], i) =>
        YEARS.map((year, at) => [at ? "" : i + 1, at ? "" : name, year, ...inYear(prices, year)]),
      ),
    ],
    "a grid for each year, and its returns": YEARS.flatMap((year) => [
      [`Harga Saham ${year}`],
      ["Kode", ...SHORT],
      ...Object.entries({ BBCA, TLKM, IHSG }).map(([name, prices]) => [name, ...inYear(prices, year)]),
      [`Return ${year}`],
      ["Kode", ...SHORT],
      [
        "BBCA",
        ...inYear(
          each((at) => returnAt(BBCA, at)),
          year,
        ),
      ],
    ]),
    "tickers over years, with months down": [
      ["Bulan", "BBCA", "", "", "TLKM", "", "", "IHSG"],
      ["", ...YEARS, ...YEARS, ...YEARS],
      ...MONTHS.map((month, at) => [
        month,
        ...[BBCA, TLKM, IHSG].flatMap((prices) => YEARS.map((year) => inYear(prices, year)[at])),
      ]),
    ],
    "pairs under a ticker, set apart": [
      ["BBCA", "", "", "TLKM", "", "", "IHSG"],
      ...ROWS.map(([date, a, b, c]) => [date, a, "", date, b, "", date, c]),
    ],
    "pairs with the ticker over the price": [
      ["", "BBCA", "", "TLKM", "", "IHSG"],
      ...ROWS.map(([date, a, b, c]) => [date, a, date, b, date, c]),
    ],
    "Pt-1 holding the base": Object.fromEntries(
      Object.entries({ BBCA, TLKM, IHSG }).map(([name, prices]) => [
        name,
        [
          ["Periode", name === "IHSG" ? "IHSGt-1" : "P(t-1)", name === "IHSG" ? "IHSGt" : "P(t)", "Ri"],
          ...dated((at) => [prices[at - 1], prices[at], returnAt(prices, at)]).slice(1),
        ],
      ]),
    ),
    "an index in every title": Object.fromEntries(
      Object.entries({ BBCA, TLKM, IHSG }).map(([name, prices]) => [
        `Data ${name}`,
        [["Skripsi: Perusahaan yang Terdaftar di Indeks LQ45"], ...one(prices)],
      ]),
    ),
    "IHSG in a long table": [
      ["Kode", "Tanggal", "Harga", "Composite"],
      ...Object.entries({ BBCA, TLKM }).flatMap(([name, prices]) =>
        dated((at) => [prices[at], IHSG[at]]).map((row) => [name, ...row]),
      ),
    ],
    "TradingView's name for IHSG": [HEAD.with(3, "IDX_DLY_COMPOSITE"), ...ROWS],
    "months as numbers": [HEAD, ...ROWS.map(([, ...rest], at) => [100 * yearAt(at) + (monthAt(at) % 12) + 1, ...rest])],
    "months shortened anyhow": [
      HEAD,
      ...ROWS.map(([, ...rest], at) => [
        `${{ Agustus: "Agst.", Februari: "Febuari", September: "Septem" }[nameAt(at)] ?? nameAt(at)}'${yearAt(at) % 100}`,
        ...rest,
      ]),
    ],
    "months that Excel made days, some left as text": [
      HEAD,
      ...ROWS.map(([, ...rest], at) => [
        nameAt(at) === "Mei"
          ? `May ${yearAt(at) % 100}`
          : { date: toIso(firstDayOf(2024 * 12 + (monthAt(at) % 12)) + (yearAt(at) % 100) - 1) },
        ...rest,
      ]),
    ],
    "prices a thousand times too small": [HEAD, ...dated((at) => [BBCA[at] / 1000, TLKM[at] / 1000, IHSG[at]])],
    "a column of rates under any name": beside(WIDE, [
      ["JIBOR 1M", "ACUAN", "Suku Bunga"],
      ...each((at) => [3.5 + at / 20, at > 12 ? 4.25 : 3.5, 0.035]),
    ]),
  };

  it.each(Object.entries(LAYOUTS))("with %s", async (_, layout) => {
    const file = await read(book(layout), "skripsi.xlsx");
    expect(closesOf(file)).toEqual(ALL);
    for (const series of file.series.values()) expect([series.frequency, datesOf(series)]).toEqual(["monthly", ENDS]);
  });

  it.each([
    ["returns below, after a blank row", { code: "file-tables-skipped", cells: { list: ["A28"] } }],
    ["working sheets first", { code: "file-sheets-skipped", sheets: { list: ["Varian", "Hitung"] } }],
    ["a sheet of dividends, and one of rates", { code: "file-rates-skipped", option: "rf=3.5%" }],
    [
      "a column of rates under any name",
      { code: "file-rates-skipped", columns: { list: ["JIBOR 1M", "ACUAN", "Suku Bunga"] }, option: "rf=4.1%" },
    ],
    ["a long table with a rate and a price index", { code: "file-rates-skipped", option: "rf=4%" }],
    ["a thesis's other variables", { code: "file-columns-skipped", columns: { list: ["JUB", "EPS", "MA 3"] } }],
    ["prices a thousand times too small", { code: "file-thousands-restored", symbol: "TLKM", cell: "C2" }],
    ["months that Excel made days, some left as text", { code: "file-years-as-days", cell: "A2" }],
  ])("and says what it did with %s", async (name, remark) => {
    expect(remarksOf(await read(book(LAYOUTS[name])))).toContainEqual(expect.objectContaining(remark));
  });

  it("and doubts an unlisted heading, and the last of two years", async () => {
    const rows = ROWS.slice(1).map(([, ...rest], at) => [nameAt(at + 1), ...rest]);
    expect(
      remarksOf(await read(book([["Kelas 2019"], ["Tahun 2021"], ["Bulan", "BBCA", "X1", "IHSG"], ...rows]))),
    ).toEqual([
      { code: "file-years-inferred", from: "2021", to: "2022" },
      { code: "file-unlisted-symbols", symbols: { list: ["X1"] } },
    ]);
  });

  it("and points at the very cell of a grid that is no number", async () => {
    const grid = [["BBCA"], ["Tahun", ...SHORT], [2021, ...inYear(BBCA, 2021).with(2, "6.5OO")]];
    expect(await refusal(book(grid))).toMatchObject({ code: "file-bad-number", cell: "D3" });
  });
});

it.each([
  ["Harga Saham LQ45", "Sheet1", "data.xlsx", ""],
  ["LQ45 2021-2022", "Sheet1", "BBCA.xlsx", "BBCA"],
  ["Saham BBCA (anggota JII)", "Sheet1", "data.xlsx", "BBCA"],
  ["Analisis BBCA", "IHSG", "BBCA.xlsx", "^JKSE"],
  ["Indeks Harga Saham LQ45", "Sheet1", "data.xlsx", "^JKLQ45"],
])("under the title %j, on sheet %s of %s, the prices are of %j", async (title, sheet, name, symbol) => {
  expect([...(await read(book({ [sheet]: [[title], ...one(BBCA)] }), name)).series.keys()]).toEqual([symbol]);
});

describe("a table of returns", () => {
  const write = (cell, head = HEAD) => [head, ...RETURNS.map(([date, ...rest]) => [date, ...rest.map(cell)])];
  it.each([
    ["fractions", write((value) => value)],
    ["bare percentages", write((value) => 100 * value)],
    ["text with a comma and a sign", write((value) => `${(100 * value).toFixed(9).replace(".", ",")}%`)],
    ["headings that say so", write((value) => value, ["Bulan", "Return BBCA", "R_TLKM", "Rm"])],
    ["logarithms", [["Ln Return"], ...write(Math.log1p)]],
    ["logarithms, in Indonesian", [["Return (Logaritma Natural)"], ...write(Math.log1p)]],
    ["logarithms, by their headings", write(Math.log1p, ["Bulan", "Ln BBCA", "Ln TLKM", "Ln IHSG"])],
    ["logarithms, by a footnote", [...write(Math.log1p), ["Dihitung dengan ln(Pt/Pt-1)"]]],
    ["a scale for each column", [HEAD, ...RETURNS.map(([date, a, b, c]) => [date, 100 * a, 1 + b, c])]],
    [
      "a sheet for each stock",
      Object.fromEntries(
        HEAD.slice(1).map((name, i) => [name, [["Tanggal", "Return"], ...RETURNS.map((row) => [row[0], row[i + 1]])]]),
      ),
    ],
    ["relatives", write((value) => 1 + value)],
    ["a sheet whose title names a rate", [["Return Saham dan SBI"], ...write((value) => value)]],
    ["a first row of zeros", [HEAD, [{ date: ENDS[0] }, 0, 0, 0], ...RETURNS]],
    ["a blank first row", [HEAD, [{ date: ENDS[0] }, "-", "-", "-"], ...RETURNS]],
    ["a sheet for each year", { 2022: [HEAD, ...RETURNS.slice(12)], 2021: [HEAD, ...RETURNS.slice(0, 12)] }],
  ])("in %s is growth from 100", async (_, layout) => {
    const file = await read(book(layout));
    expect([...file.series.keys()]).toEqual(Object.keys(ALL));
    for (const [symbol, series] of file.series) {
      expect([series.isFromReturns, series.frequency, datesOf(series)]).toEqual([true, "monthly", ENDS]);
      expect(series.close.at(-1)).toBeCloseTo((100 * ALL[symbol].at(-1)) / ALL[symbol][0], 6);
    }
  });

  it("keeps one stock's first return of 0", async () => {
    const { series } = await read(book([HEAD, RETURNS[0].with(2, 0), ...RETURNS.slice(1)]));
    expect(datesOf(series.get("TLKM"))).toEqual(ENDS);
  });

  it.each([
    ["on a sheet of its own", { Return: [HEAD, ...RETURNS].map((row) => row.slice(0, 3)), IHSG: one(IHSG) }],
    ["beside them", [HEAD, ...dated((at) => [returnAt(BBCA, at), returnAt(TLKM, at), IHSG[at]])]],
  ])("may have the market's level %s", async (_, layout) => {
    const closes = closesOf(await read(book(layout)));
    expect([closes["^JKSE"], closes.BBCA.at(-1)]).toEqual([IHSG, expect.closeTo((100 * BBCA.at(-1)) / BBCA[0], 6)]);
  });

  it.each([
    ["in excess of a rate", [["Excess Return"], ...write((value) => value - 0.004)]],
    ["summed, with no title", [HEAD.slice(0, 2), ...dated((at) => [(at - 8) / 50 + (at % 2) / 100])]],
  ])("is refused when they are %s", async (_, layout) => {
    expect((await refusal(book(layout))).code).toBe("file-other-returns");
  });

  it("is refused where it has a gap", async () => {
    expect(await refusal(book([HEAD, ...RETURNS.toSpliced(9, 1)]))).toMatchObject({
      code: "file-bad-return",
      cell: "B11",
    });
  });
});

describe("a daily table", () => {
  const DAYS = weekdaysFrom("2022-01-03", 130).filter((_, at) => at % 25 !== 20);
  const stock = DAYS.map((_, at) => 7000 + 25 * ((at * 7) % 19));
  const index = DAYS.map((_, at) => 6600.5 + 13 * ((at * 5) % 23));
  const lines = ["Date,BBCA,IHSG", ...DAYS.map((date, at) => `${date},${stock[at]},${index[at]}`)];
  const calendar = each((at) => toIso(fromIso(DAYS[0]) + at), fromIso(DAYS.at(-1)) - fromIso(DAYS[0]) + 1);
  const filled = (dates) => [
    lines[0],
    ...dates.map((date) => date + lines[1 + DAYS.findLastIndex((day) => day <= date)].slice(10)),
  ];

  it.each([
    ["every calendar day", calendar],
    ["every weekday", calendar.filter((date) => weekdayOf(fromIso(date)) < 5)],
  ])("filled forward over %s keeps only its trading days", async (_, dates) => {
    const file = await read(filled(dates));
    expect([datesOf(file.series.get("^JKSE")), closesOf(file).BBCA]).toEqual([DAYS, stock]);
    expect(remarksOf(file)).toEqual([{ code: "file-closed-days", count: dates.length - DAYS.length }]);
  });

  it.each([
    ["on its last day", (at, end) => (at === end ? stock[end] : "")],
    ["on each of its days", (_, end) => stock[end]],
  ])("may have one column with a month's price %s", async (_, cell) => {
    const endOf = (date) => DAYS.findLastIndex((day) => day.slice(0, 7) === date.slice(0, 7));
    const { series } = await read([
      lines[0],
      ...DAYS.map((date, at) => `${date},${cell(at, endOf(date))},${index[at]}`),
    ]);
    expect([...series.values()].map(({ frequency }) => frequency)).toEqual(["monthly", "daily"]);
    expect([...series.get("BBCA").close]).toEqual([...new Set(DAYS.map(endOf))].map((at) => stock[at]));
  });

  it.each([
    [3, "IHSG"],
    [8, "BBCA"],
  ])("is refused when its last %i letters are lost", async (letters, symbol) => {
    expect(await refusal(lines.join("\n").slice(0, -letters))).toMatchObject({ code: "file-cut-off", symbol });
  });

  it.each([
    [
      ["<TICKER>,<DTYYMMDD>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>,<OPENINT>"],
      (date) => `BBCA,${date.slice(2).replaceAll("-", "")}`,
      ",0",
    ],
    [
      ["<ticker>,<date>,<open>,<high>,<low>,<close>,<vol>"],
      (date) => `BBCA,${date.slice(5, 7)}/${date.slice(8)}/2022`,
      "",
    ],
    [[], (date) => `BBCA,D,${date.replaceAll("-", "")},000000`, ",0"],
  ])("may be MetaStock's text under %j", async (header, start, end) => {
    const file = await read(
      [...header, ...DAYS.map((date, at) => `${start(date)},7100,9000,6000,${stock[at]},500${end}`)],
      "eod.txt",
    );
    expect([closesOf(file), datesOf(file.series.get("BBCA")), codesOf(file)]).toEqual([{ BBCA: stock }, DAYS, []]);
  });

  it("may be a long one of 46 stocks over five years", async () => {
    const rows = weekdaysFrom("2019-01-01", 1250).flatMap((date, day) =>
      each((at) => `${date},S${at},1,1,1,${500 + ((day * (at + 1)) % 97)},500,9`, 46),
    );
    expect((await read(["Date,Ticker,Open,High,Low,Close,Adj Close,Volume", ...rows])).series.size).toBe(46);
  });
});

it.each([
  ["Data Historis Imbal Hasil Obligasi Indonesia 10 Tahun.csv", "Tanggal;Terakhir", "6,988", "rf=6.99%"],
  ["data.csv", "Tanggal;BI-7Day-RR", "5.75 %", "rf=5.75%"],
  ["rf.csv", "Tanggal;Close", "0.0029", "none"],
])("%s with %s is no stock", async (name, header, cell, option) => {
  expect(await refusal([header, ...ENDS.map((date) => `${date};${cell}`)], name)).toMatchObject({
    code: "file-rates",
    option,
  });
});

describe("statements", () => {
  const FIRMS = { BBCA: [10, 11, 100, 110], TLKM: [20, 22, 200, 220] };
  const firms = (make) => Object.entries(FIRMS).flatMap(([name, figures]) => make(name, figures));
  it.each([
    [
      "longer headings",
      [
        ["Kode", "Tahun", "Laba Bersih Setelah Pajak (EAT)", "Jumlah Aktiva"],
        ...firms((name, [a, b, c, d]) => [
          [name, 2021, a, c],
          [name, 2022, b, d],
        ]),
      ],
    ],
    [
      "a row for each figure",
      [
        ["Kode", "Akun", 2021, 2022],
        ...firms((name, [a, b, c, d]) => [
          [name, "Earning After Tax", a, b],
          ["", "Penjualan", 7, 7],
          ["", "Total Aset", c, d],
        ]),
      ],
    ],
    [
      "the year in each heading",
      [
        ["No", "Emiten", "Laba Bersih 2021", "Laba Bersih 2022", "Total Aset 2021", "Total Aset 2022"],
        ...firms((name, figures) => [[1, name, ...figures]]),
      ],
    ],
    [
      "years over figures",
      [
        ["Kode", 2021, "", 2022],
        ["", "Laba Bersih", "Total Aset", "Laba Bersih", "Total Aset"],
        ...firms((name, [a, b, c, d]) => [[name, a, c, b, d]]),
      ],
    ],
    [
      "ratios among the figures",
      [
        ["Kode", "Laba Bersih", "", "ROA", "", "Total Aset"],
        ["", 2021, 2022, 2021, 2022, 2021, 2022],
        ...firms((name, [a, b, c, d]) => [[name, a, b, 0.1, 0.1, c, d]]),
      ],
    ],
    [
      "a block for each company",
      firms((name, [a, b, c, d]) => [
        [`PT ${name}`],
        ["Keterangan", 2021, 2022],
        ["Laba Tahun Berjalan", a, b],
        ["Total Aset", c, d],
        [],
      ]),
    ],
    [
      "a sheet for each year",
      Object.fromEntries(
        [2021, 2022].map((year, i) => [
          `LK ${year}`,
          [["Kode", "Laba Bersih", "Total Aset"], ...firms((name, figures) => [[name, figures[i], figures[i + 2]]])],
        ]),
      ),
    ],
    [
      "a sheet for each figure",
      {
        "Laba Bersih": [["Kode", 2021, 2022], ...firms((name, [a, b]) => [[name, a, b]])],
        "Total Aset": [["Kode", 2021, 2022], ...firms((name, [, , c, d]) => [[name, c, d]])],
      },
    ],
  ])("may have %s", async (_, layout) => {
    const { statements } = await read(book(layout));
    const figuresOf = (own) =>
      ["netIncome", "totalAssets"].flatMap((figure) => own.map((statement) => statement[figure]));
    expect(Object.fromEntries([...statements].map(([symbol, own]) => [symbol, figuresOf(own)]))).toEqual(FIRMS);
    expect(statements.get("TLKM").map(({ fiscalYearEnd }) => fiscalYearEnd)).toEqual(["2021-12-31", "2022-12-31"]);
  });

  it.each([
    ["Rp 000.000", 5e6],
    ["USD m", 5e6],
    ["Rp T", 5e12],
  ])("may be in %s", async (unit, netIncome) => {
    const { statements } = await read([`Kode;Tahun;Laba Bersih (${unit})`, "BBCA;2021;5"]);
    expect(statements.get("BBCA")).toMatchObject([{ netIncome }]);
  });

  it.each([
    ["Dalam Rp 1.000.000", 5e6],
    ["Emiten dengan aset di atas Rp 10 triliun", 5],
  ])("under the title %j have an income of %d", async (title, netIncome) => {
    const { statements } = await read([title, "Kode;Tahun;Laba Bersih", "BBCA;2021;5"]);
    expect(statements.get("BBCA")).toMatchObject([{ netIncome }]);
  });

  it("whose unit changes between years are refused", async () => {
    const lines = ["Kode;Tahun;Total Aset", "BBCA;2021;5000000", "BBCA;2022;6"];
    expect((await refusal(lines)).code).toBe("file-units-differ");
  });

  it("in Rp M are refused, since that is a million or a billion", async () => {
    expect(await refusal(["Kode;Tahun;Laba Bersih (Rp M)", "BBCA;2021;5"])).toMatchObject({
      code: "file-bad-unit",
      cell: "C1",
    });
  });

  it.each([
    [["Kode;Tahun;ROA;ROE", "BBCA;2021;0,03;0,15", "BBCA;2022;0,03;0,16"]],
    [["Kode;Laba Bersih;Total Aset", "BBCA;10;100"]],
  ])("that cannot be used are not told about prices: %j", async (lines) => {
    expect((await refusal(lines)).code).toBe("file-no-statements");
  });
});
