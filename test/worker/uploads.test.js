import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { wideCsv } from "../support/tables.js";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

let worker;
beforeAll(async () => {
  worker = await startWorker();
});
afterAll(() => worker.stop());
afterEach(() => expect(worker.telegram.violations).toEqual([]));

const upload = (user, name, content, caption) =>
  worker.exchange(user, user.sends(worker.telegram, name, content, caption));
const weightsOf = ({ text }) => /Beta\n(.*?)\n\n/s.exec(text)[1];
const sharpeOf = ({ text }) => /Sharpe (\S+):/.exec(text)[1];

it("makes a portfolio from a file, with IHSG from Yahoo, and no other chat sees it", async () => {
  const [owner, other] = [person(), person()];
  const csv = wideCsv({ BBCA: "ITMG", TLKM: "ADRO", QQQQ: "ICBP", ASII: "UNTR" }, "2019-12-30", "2023-12-29");
  const [receipt, answer] = await upload(owner, "thesis.csv", csv, "/optimal");
  expect(receipt.text).toMatch(
    /daily prices for BBCA, TLKM, QQQQ, ASII, from 30 Dec 2019 to 29 Dec 2023.\nTo check: BBCA closed at [\d,.]+ on 29 Dec 2023/,
  );
  expect(answer.text).toMatch(
    /From your files: BBCA, TLKM, QQQQ, ASII \(thesis.csv\).*48 monthly returns from 30 Dec 2019/s,
  );
  expect(worker.yahoo.requests.map(({ symbol }) => symbol)).toEqual(["^JKSE"]);
  expect((await worker.probe()).kvWrites).toBe(1);

  const same = await worker.ask(other, "/optimal ITMG ADRO ICBP UNTR 2020-2023");
  const renamed = weightsOf(same)
    .replace("ITMG", "BBCA")
    .replace("ADRO", "TLKM")
    .replace("ICBP", "QQQQ")
    .replace("UNTR", "ASII");
  expect(weightsOf(answer)).toBe(renamed);

  const [mine, theirs] = [
    await worker.ask(owner, "/sharpe BBCA 2020-2023"),
    await worker.ask(other, "/sharpe BBCA 2020-2023"),
  ];
  expect(theirs.text).not.toContain("thesis.csv");
  expect(sharpeOf(theirs)).not.toBe(sharpeOf(mine));
  expect(sharpeOf(await worker.ask(owner, "/sharpe BBCA 2020-2023 source=yahoo"))).toBe(sharpeOf(theirs));
  expect((await worker.ask(other, "/sharpe QQQQ 2020-2023")).text).toMatch(/I know no stock called QQQQ/);
  expect((await worker.ask(other, "/lists")).text).toMatch(/Nothing is saved/);

  expect((await worker.ask(owner, "/sharpe BBCA 2025")).text).toMatch(/Yahoo's prices are used for BBCA/);
  expect((await worker.ask(owner, "/lists")).text).toMatch(
    /thesis.csv: BBCA, TLKM, QQQQ, ASII \(30 Dec 2019 – 29 Dec 2023\)/,
  );
  await worker.exchange(owner, owner.says("/forget"));
  expect((await worker.probe({ dump: owner.chatId })).stored).not.toMatch(/thesis|chunk/);
});

it("keeps 20 MB for a chat, in rows that SQLite takes, and refuses more without losing any", async () => {
  const user = person();
  const symbols = Array.from({ length: 99 }, (_, i) => `S${i}`);
  const days = wideCsv({}, "2011-01-01", "2026-01-01").split("\n").slice(1);
  const csv = [
    ["Date", ...symbols],
    ...days.map((day, row) => [day, ...symbols.map((_, i) => `${100 + ((row * (i + 3)) % 17)}.1`)]),
  ].join("\n");
  for (const name of ["a", "b", "c", "d"])
    expect((await upload(user, `${name}.csv`, csv))[0].text).toMatch(/I read daily prices/);
  expect((await upload(user, "e.csv", csv))[0].text).toMatch(/can keep 20 MB/);
  expect((await worker.ask(user, "/sharpe S22 S98 2023")).text).toMatch(/S22, S98 \(d.csv\)/);
  await worker.exchange(user, user.says("/forget a.csv"));
  expect((await upload(user, "e.csv", csv))[0].text).toMatch(/I read daily prices/);
});
