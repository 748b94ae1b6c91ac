import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fromIso } from "../../src/common/days.ts";
import { memoryStore } from "../../src/common/store.ts";
import { localRenewals } from "../../src/data/reference/renewals.ts";
import { formatArguments } from "../../src/request/format.ts";
import { parse } from "../../src/request/parse.ts";
import { limitsFrom } from "../../src/service/stored/usage.ts";
import { vocabularyOf } from "../../src/service/vocabulary.ts";
import { hostOf, openChat } from "../support/chat.js";
import { reference, simulatedMarket } from "../support/study.js";

const membersOf = async (chat, text) => (await chat.ask(`/members ${text}`)).result.members;

function openBot(builtIn = reference, store = memoryStore()) {
  const host = hostOf(
    simulatedMarket,
    localRenewals(store, () => builtIn),
  );
  const owner = (file) =>
    openChat({ host, caller: { isOwner: true, attached: async () => file && { bytes: Buffer.from(file) } } });
  return { store, owner, other: openChat({ host }) };
}

it.each([
  ["Kompas 100", "KOMPAS100"],
  ["sri kehati", "SRI-KEHATI"],
  ["Bisnis27", "BISNIS-27"],
  ["BUMN20", "IDXBUMN20"],
  ["hidiv 20", "IDXHIDIV20"],
  ["jii 70", "JII70"],
  ["igrade", "I-GRADE"],
  ["JII 70 juta", "JII capital=70jt"],
])("%s is %s", (text, meant) => {
  expect(formatArguments(parse("optimal", text, vocabularyOf(reference)))).toBe(meant);
});

it("/members alone lists every index, and an index that is too large is offered its smaller kin", async () => {
  const chat = openChat({ host: hostOf(simulatedMarket, { limits: limitsFrom({}) }) });
  const { text, buttons } = await chat.ask("/members");
  expect([buttons.length, text]).toEqual([15, expect.stringMatching(/JII the most traded sharia stocks \(30\) \*/)]);
  const refused = await chat.ask("/optimal ISSI 2023 max=10%");
  expect([refused.text, refused.buttons[0].text]).toEqual([
    expect.stringMatching(/at most 200.*JII70/s),
    "/optimal JII70 2023 max=10%",
  ]);
});

it("a list or a file's column keeps a name that has since become an index or a ticker", async () => {
  const chat = openChat();
  for (const name of ["ISSI", "kompas", "masa"]) {
    await chat.ask(`/save ${name} BBCA TLKM`);
    expect(await membersOf(chat, name)).toEqual(["BBCA", "TLKM"]);
  }
  expect(parse("sharpe", "IDX80", vocabularyOf(reference, ["IDX80"])).sides[0].symbols).toEqual(["IDX80"]);
});

it("a stock that has left the exchange is called so", async () => {
  const chat = openChat();
  const { text, buttons } = await chat.ask("/sharpe fren 2026");
  expect([text, buttons[0].text]).toEqual([
    expect.stringMatching(/FREN merged into EXCL on 17 Apr 2025/),
    "EXCL for FREN",
  ]);
  expect((await chat.ask("/optimal BBCA MYRX 2023")).text).toMatch(/MYRX was delisted on 21 Jul 2025/);
});

describe("/setindex", () => {
  it("renews a list for every chat until the next review, and can be taken back", async () => {
    const { owner, other } = openBot();
    const before = await other.ask("/members JII");
    expect(before.text).toMatch(/review of JII for Dec 2026 is overdue/);
    const done = await owner().ask("/setindex jii 01/12/2026 + isat -BRIS");
    expect(done.text).toMatch(/30 stocks.*Came: ISAT. Went: BRIS.*review is in Jun 2027/);
    const { result } = await other.ask("/members JII 2026-11..2027-05 members=end");
    expect([result.warnings, result.changes]).toEqual([
      [],
      [{ index: "JII", date: "2026-12-01", came: ["ISAT"], went: ["BRIS"] }],
    ]);
    expect((await other.press(done.buttons[0])).failure).toBe("input");
    await owner().press(done.buttons[0]);
    expect((await other.ask("/members JII")).text).toBe(before.text);
  });

  it.each([
    ["JII 2026-12-01 +ISAT", /31 stocks/],
    ["JII 2026-12-01 +QQQQ -BRIS", /no stock called QQQQ/],
    ["JII 2026-12-01 +FREN -BRIS", /FREN merged/],
    ["JII 2026-12-01 +TLKM -BRIS", /Already in.*TLKM/],
    ["JII 2026-12-01 +ISAT -BBCA", /Not in.*BBCA/],
    ["JII 2026-12-01 ISAT -BRIS", /either changes/],
    ["JII 2062-12-01 +ISAT -BRIS", /can start from/],
    ["JII 2026-02-31 +ISAT -BRIS", /not a date/],
    ["JII +ISAT -BRIS", /needs the day/],
    ["energy 2026-12-01 same", /not one of my indices/],
    ["JII undo", /nothing to take back/],
  ])("refuses %s", async (text, why) => {
    const { owner, store } = openBot();
    expect([(await owner().ask(`/setindex ${text}`)).text, store.keys("")]).toEqual([expect.stringMatching(why), []]);
  });

  it("takes a column of tickers, or a table of lists", async () => {
    const { owner, other } = openBot();
    const list = [...(await membersOf(other, "JII")).filter((symbol) => symbol !== "BRIS"), "ISAT"].sort();
    await owner(`No;Kode;Nama\n${list.map((symbol, i) => `${i};${symbol};Bank ${i}`).join("\n")}`).ask(
      "/setindex JII 2026-12-01",
    );
    expect(await membersOf(other, "JII")).toEqual(list);
    const table = `${readFileSync("src/data/reference/membership.csv", "utf8")}IDX30,2027-02-01,2027-04-30,announced,${list.join(" ")}`;
    expect((await owner(table).ask("/setindex")).buttons).toHaveLength(1);
    expect(await membersOf(other, "IDX30 2027-03")).toEqual(list);
  });

  it("gives way to an upgrade that brings the same review, and outlasts one that does not", async () => {
    const { owner, store } = openBot();
    await owner().ask("/setindex JII 2026-12-01 +ISAT -BRIS");
    await owner().ask("/setindex LQ45 2026-12-10 +ABBA -BBCA");
    const upgrade = (index, from, to) => {
      const record = reference.indices.get(index);
      return [
        index,
        { ...record, lists: [...record.lists, { ...record.lists.at(-1), from: fromIso(from), to: fromIso(to) }] },
      ];
    };
    const indices = new Map([
      ...reference.indices,
      upgrade("JII", "2026-12-02", "2027-05-31"),
      upgrade("LQ45", "2027-02-01", "2027-04-30"),
    ]);
    const { other } = openBot({ ...reference, indices }, store);
    expect(await membersOf(other, "JII")).toContain("BRIS");
    expect(await membersOf(other, "LQ45 2027-01")).toContain("ABBA");
    expect(await membersOf(other, "LQ45 2027-02")).not.toContain("ABBA");
  });
});
