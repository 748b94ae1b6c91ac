import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { fromIso, toIso, weekdayOnOrBefore } from "../../src/common/days.ts";
import { openChat } from "../support/chat.js";
import { bobot, scratch } from "../support/program.js";
import { simulatedSeries } from "../support/yahoo.js";

const rowsOf = (symbol, from, to) => {
  const { days, close } = simulatedSeries(symbol);
  return Array.from(days, (day, row) => [toIso(day), close[row], close[row] / close[row - 1] - 1]).filter(
    (_, row) => days[row] >= fromIso(from) && days[row] <= fromIso(to),
  );
};
const yearOf = (symbol, year) =>
  ["Date,Close", ...rowsOf(symbol, `${year}-01-01`, `${year}-12-31`).map((row) => row.slice(0, 2))].join("\n");
const meanOf = async (chat, command) => (await chat.ask(command)).result.stocks.BBCA.mean;

it("a chat's files of one stock, one for each year, are one history", async () => {
  const chat = openChat();
  for (const year of [2022, 2020, 2021]) await chat.upload(`BBCA ${year}.csv`, yearOf("BBCA", year));
  const { result } = await chat.ask("/sharpe BBCA 2021-2022");
  expect(result.files).toEqual({ BBCA: "BBCA 2020.csv + BBCA 2021.csv + BBCA 2022.csv" });
  expect(result.stocks.BBCA.mean).toBe(await meanOf(openChat(), "/sharpe BBCA 2021-2022 price=close"));
});

it("a stored table of returns gives the prices' measures, and never lots or a price", async () => {
  const chat = openChat();
  const rows = rowsOf("BBCA", "2021-12-15", "2022-12-31").map(([date, , change]) => [date, change]);
  expect((await chat.upload("return.csv", ["Date,Return BBCA", ...rows].join("\n"))).text).toContain("daily returns");
  const expected = await meanOf(openChat(), "/sharpe BBCA 2022 daily price=close");
  expect(await meanOf(chat, "/sharpe BBCA 2022 daily")).toBeCloseTo(expected, 12);
  for (const command of ["/optimal BBCA 2022 goal=equal capital=10jt", "/price BBCA source=files"])
    expect((await chat.ask(command)).text).toContain("the returns of BBCA and not its prices");
});

it("a table of returns that starts after a holiday keeps its first return", async () => {
  const all = rowsOf("BBCA", "2022-01-10", "2022-12-31");
  const first = all.findIndex(([date], i) => i > 0 && weekdayOnOrBefore(fromIso(date) - 1) > fromIso(all[i - 1][0]));
  const rows = all.slice(first, first + 40).map(([date, , change]) => [date, change]);
  const { result } = await openChat().upload("r.csv", ["Date,Return BBCA", ...rows].join("\n"), "/sharpe BBCA");
  expect(result.period).toMatchObject({ base: all[first - 1][0], observations: 40 });
  expect(result.stocks.BBCA.mean).toBeCloseTo(rows.reduce((sum, [, change]) => sum + change, 0) / 40, 12);
});

it("statements without shares give equal weights, and say so", async () => {
  const chat = openChat();
  const firms = ["BBCA", "TLKM", "ASII", "UNVR", "ICBP", "KLBF"];
  const rows = firms.flatMap((symbol, i) => [2021, 2022].map((year) => [symbol, year, 10 + i, 100, 50]));
  const table = ["Kode,Tahun,Laba Bersih,Total Aset,Total Ekuitas", ...rows].join("\n");
  const { result, text } = await chat.upload("lk.csv", table, "/fundamental 2023");
  expect(Object.values(result.roa.high.rebalances)[0].weights).toEqual({ KLBF: 0.5, ICBP: 0.5 });
  expect(text).toContain("no count of shares");
});

it("a folder's old workbooks are read, and what is not read is named", async () => {
  const folder = join(scratch(), "skripsi");
  mkdirSync(folder);
  writeFileSync(join(folder, "harga.xls"), readFileSync("test/files/samples/wide.xls"));
  writeFileSync(join(folder, "bunga.csv"), "Tanggal,BI Rate\n2024-01-17,6\n2024-02-21,6");
  writeFileSync(join(folder, "bab4.pdf"), "%PDF");
  const { status, stdout, stderr } = await bobot(["--prices", folder, "/price ANTM"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("1,025")]);
  expect(stderr).toMatch(/bab4\.pdf.*bunga\.csv.*rf=6%/s);
});
