import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromIso } from "../../src/common/days.ts";
import { formatRequest } from "../../src/request/format.ts";
import { parse } from "../../src/request/parse.ts";
import { suggestionsOf } from "../../src/request/suggestion.ts";
import { impliedCommand } from "../../src/service/sentences.ts";
import { vocabularyOf } from "../../src/service/vocabulary.ts";
import { reference } from "../support/study.js";

const banks = { name: "banks", symbols: ["BBCA", "BBRI"] };
const vocabulary = vocabularyOf(reference, [], [banks]);

function read(line) {
  const [name, ...words] = line.slice(1).split(" ");
  return parse(name, words.join(" "), vocabulary);
}

function refusalOf(line) {
  try {
    return read(line);
  } catch (error) {
    return { ...error.note, commands: suggestionsOf(error).map(({ request }) => formatRequest(request)) };
  }
}

const side = (text) => read(`/optimal ${text}`).sides[0];
const range = (from, to) => ({ kind: "range", from: fromIso(from), to: fromIso(to) });

describe("stocks", () => {
  it.each([
    ["BBCA TLKM", ["BBCA", "TLKM"]],
    ["bbca.jk $TLKM IDX:asii", ["BBCA", "TLKM", "ASII"]],
    ["BBCA,TLKM;ASII\nUNVR, bbca", ["BBCA", "TLKM", "ASII", "UNVR"]],
    ["“BBCA”\u00a0‘TLKM’\u200b", ["BBCA", "TLKM"]],
    ["saham BBCA dan TLKM.", ["BBCA", "TLKM"]],
    ["BANK TECH", ["BANK", "TECH"]],
    ["ZZZZ", ["ZZZZ"]],
  ])("%j", (text, symbols) => expect(side(text)).toMatchObject({ symbols, universes: [] }));

  it.each([
    ["LQ45 lq-45 LQ 45 Lq–45", ["LQ45"]],
    ["idx30 JII IDX", ["IDX30", "JII", "IDX"]],
    ["energi energy keuangan", ["energy", "finance"]],
  ])("%j", (text, universes) => expect(side(text)).toMatchObject({ universes, symbols: [] }));

  it("mix with universes and lists, and can be taken out", () => {
    expect(side("-GOTO LQ45 Banks WIKA –energy tanpa ANTM")).toMatchObject({
      universes: ["LQ45"],
      lists: [banks],
      symbols: ["WIKA"],
      removed: ["GOTO", "energy", "ANTM"],
    });
  });

  it("come with amounts in /portfolio", () => {
    expect(read("/portfolio BBCA:50% tlkm 30,5% 19.5% ASII").holdings).toEqual({
      unit: "percent",
      amounts: { BBCA: 0.5, TLKM: 0.305, ASII: 0.195 },
    });
    expect(read("/portfolio BBCA:10lot TLKM: 1.200 lot").holdings).toEqual({
      unit: "lots",
      amounts: { BBCA: 10, TLKM: 1200 },
    });
  });
});

describe("periods", () => {
  it.each([
    [["2023"], range("2023-01-01", "2023-12-31")],
    [["2020-2023", "2020 – 2023", "2020—2023", "2020 to 2023", "2020 sampai 2023"], range("2020-01-01", "2023-12-31")],
    [["2020-02..2020-07", "feb - jul 2020", "02/2020 - 07/2020"], range("2020-02-01", "2020-07-31")],
    [
      ["feb 2020 - des 2021", "February 2020 to December 2021", "Februari 2020 s/d Desember 2021"],
      range("2020-02-01", "2021-12-31"),
    ],
    [
      ["2020-02-26..2020-07-24", "26/02/2020 s/d 24/07/2020", "26 Feb 2020 - 24 Juli 2020"],
      range("2020-02-26", "2020-07-24"),
    ],
    [["01/02/2020 s/d 03/04/2020"], range("2020-02-01", "2020-04-03")],
    [["3y", "3 tahun", "36m", "last 3 years"], { kind: "last", months: 36 }],
    [["18m", "18 bulan", "1,5 tahun"], { kind: "last", months: 18 }],
    [["ytd", "YTD", "tahun ini"], { kind: "ytd" }],
    [["since 2020", "sejak 2020", "2020 - sekarang"], { kind: "since", from: fromIso("2020-01-01") }],
  ])("%j", (spellings, period) => {
    for (const text of spellings)
      expect(side(`BBCA ${text} TLKM`), text).toMatchObject({ period, symbols: ["BBCA", "TLKM"] });
  });

  it("and stocks pass from the first side of a comparison that has them", () => {
    const { sides, options } = read("/compare LQ45 vs 2020 vs JII 2021 max=20%");
    expect(sides.map(({ universes, period }) => [universes[0], period])).toEqual([
      ["LQ45", range("2020-01-01", "2020-12-31")],
      ["LQ45", range("2020-01-01", "2020-12-31")],
      ["JII", range("2021-01-01", "2021-12-31")],
    ]);
    expect(options).toEqual({ max: 0.2 });
  });
});

describe("options", () => {
  it.each([
    [["rf=4.5%", "RF = 4,5 %", "rf=4.5", "bunga=4,5 persen"], { rf: 0.045 }],
    [
      [
        "capital=500jt",
        "modal=500 juta",
        "modal 500jt",
        "capital=Rp500.000.000",
        "capital=500,000,000",
        "Rp500.000.000",
        "500jt",
      ],
      { capital: 5e8 },
    ],
    [["modal=1,5 miliar", "capital=1.5bn"], { capital: 1.5e9 }],
    [["modal=900rb"], { capital: 9e5 }],
    [["freq=monthly", "bulanan", "frekuensi=bulanan"], { freq: "monthly" }],
    [["fees=0.15%/0.25%", "biaya=0,15% / 0,25%", "fees=0.15/0.25%"], { fees: { buy: 0.0015, sell: 0.0025 } }],
    [["market=lq45", "pasar=LQ 45"], { market: "LQ45" }],
    [
      ["price=close members=any method=paper beta=blume"],
      { price: "close", members: "any", method: "paper", beta: "blume" },
    ],
  ])("%j", (spellings, options) => {
    for (const text of spellings) expect(read(`/optimal ${text} JII 2023`).options, text).toEqual(options);
  });
});

describe("a mistake is quoted, with its cause and the nearest valid commands", () => {
  it.each([
    ["/optimal BBCAA TLKM", "BBCAA", "misspelt", ["/optimal BBCA TLKM"]],
    ["/optimal LQ54 2023", "LQ54", "misspelt", ["/optimal LQ45 2023"]],
    ["/optimal JII whatever 2023", "whatever", "unknown", ["/optimal JII 2023"]],
    ["/optimal LQ45 - GOTO", "- GOTO", "loose-dash", ["/optimal LQ45 -GOTO", "/optimal LQ45 GOTO"]],
    ["/optimal JII 2023-2020", "2023-2020", "backwards", ["/optimal JII 2020-2023"]],
    ["/optimal JII 2020-23", "2020-23", "date", ["/optimal JII 2020-2023"]],
    [
      "/optimal JII 30/02/2020 s/d 24/07/2020",
      "30/02/2020 s/d 24/07/2020",
      "date",
      ["/optimal JII 2020-02-29..2020-07-24"],
    ],
    ["/optimal JII 2020 2023", "2023", "second-period", ["/optimal JII 2020-2023", "/optimal JII 2020"]],
    [
      "/optimal JII modal=500M",
      "modal=500M",
      "two-readings",
      ["/optimal JII capital=500jt", "/optimal JII capital=500miliar"],
    ],
    ["/optimal JII rf=0.05", "rf=0.05", "two-readings", ["/optimal JII rf=5%", "/optimal JII rf=0.05%"]],
    ["/optimal JII max=150%", "max=150%", "out-of-range", ["/optimal JII max=100%"]],
    ["/optimal JII freq=montly", "freq=montly", "choice", ["/optimal JII freq=monthly"]],
    ["/optimal JII mehtod=paper", "mehtod=paper", "option", ["/optimal JII method=paper"]],
    ["/optimal JII window=24", "window=24", "option-elsewhere", ["/optimal JII"]],
    ["/optimal JII rf=4% rf=5%", "rf=5%", "option-twice", ["/optimal JII rf=4%"]],
    ["/optimal JII 15%", "15%", "lone-percent", ["/optimal JII max=15%", "/optimal JII rf=15%"]],
    ["/optimal LQ45 -JII", "-JII", "remove-index", ["/optimal LQ45"]],
    ["/portfolio BBCA:10lot TLKM:550lembar", "TLKM:550lembar", "holding", ["/portfolio BBCA:10lot TLKM:6lot"]],
    ["/portfolio BBCA:50% TLKM:10lot", "TLKM:10lot", "mixed-units", ["/portfolio BBCA:50% TLKM:50%"]],
  ])("%s", (line, quote, cause, commands) => {
    expect(refusalOf(line)).toMatchObject({ code: `mistake-${cause}`, values: { quote }, commands });
  });

  it.each([
    ["/portfolio BBCA:50% TLKM:30%", "portfolio-total", "/portfolio BBCA:62.5% TLKM:37.5%"],
    ["/portfolio BBCA:60% TLKM", "portfolio-no-amount", "/portfolio BBCA:60% TLKM:40%"],
    ["/optimal JII max=20% method=paper", "cap-with-paper", "/optimal JII max=20%"],
    ["/optimal LQ45 vs JII", "versus-elsewhere", "/compare LQ45 vs JII"],
    [
      "/compare JII 2019 vs 2020 vs 2021 vs 2022 vs 2023",
      "compare-too-many",
      "/compare JII 2019 vs 2020 vs 2021 vs 2022",
    ],
    ["/optimal IHSG 2023", "index-as-stock", "/sharpe IHSG 2023"],
  ])("%s", (line, code, command) => {
    expect(refusalOf(line)).toMatchObject({ code, commands: expect.arrayContaining([command]) });
  });

  it("but percentages within half a point of 100 pass", () => {
    expect(read("/portfolio BBCA:33.3% TLKM:33.3% ASII:33.3%").sides[0].symbols).toHaveLength(3);
  });
});

it("reads parts in any order, and formats a request so that it reads back the same", () => {
  const parts = [
    "LQ45",
    "bbca",
    "-GOTO",
    "banks",
    "feb 2020 - des 2021",
    "rf=4,25%",
    "modal=1,5 miliar",
    "mingguan",
    "max=12.5%",
    "currency=IDR",
  ];
  fc.assert(
    fc.property(fc.shuffledSubarray(parts), (shuffled) => {
      const request = read(`/optimal ${shuffled.join(" ")}`);
      expect(request).toEqual(read(`/optimal ${parts.filter((part) => shuffled.includes(part)).join(" ")}`));
      expect(read(formatRequest(request))).toEqual(request);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it.each([
  ["BBCA", "sharpe"],
  ["bca", "sharpe"],
  ["LQ45 2023", "optimal"],
  ["BBCA TLKM max=60%", "optimal"],
  ["LQ45 vs JII", "compare"],
  ["BBCA 50% TLKM 50%", "portfolio"],
  ["what time is lunch", undefined],
])("takes the bare text %j for /%s", (text, command) => expect(impliedCommand(text, vocabulary)?.name).toBe(command));

it("reads quarters", () => {
  expect(side("Q1 2024").period).toEqual(range("2024-01-01", "2024-03-31"));
  expect(side("q4-2022 sampai kuartal 3 2023").period).toEqual(range("2022-10-01", "2023-09-30"));
});

it("reads shares as lots, and suggests rupiah as percentages without losing a stock", () => {
  expect(read("/portfolio BBCA:10lot TLKM 1.500 lembar").holdings.amounts).toEqual({ BBCA: 10, TLKM: 15 });
  expect(refusalOf("/portfolio BBCA:10jt TLKM:Rp5.000.000 ASII").commands).toEqual([
    "/portfolio BBCA:50% TLKM:25% ASII:25%",
  ]);
});
