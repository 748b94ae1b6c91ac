import { expect, it } from "vitest";
import { inParts } from "../../src/service/stored/backup.ts";
import { listFiles, openFile } from "../../src/service/stored/files.ts";
import { readProfile } from "../../src/service/stored/profile.ts";
import { openChat } from "../support/chat.js";
import { reference } from "../support/study.js";

const PRICES = "Date,ADRO,ITMG\n2024-01-02,2490.1,26500\n2024-01-03,2410,26000\n2024-01-04,2460,26325";
const STATEMENTS = "Symbol,Year,Net income,Total assets,Total equity\nADRO,2023,1500,10000,7000";

const contents = ({ store }) => ({
  profile: readProfile(store),
  files: listFiles(store).map((entry) => {
    const file = openFile(store, entry);
    return [file.name, file.symbols.map(file.span ? file.series : file.statements)];
  }),
});

async function filled() {
  const chat = openChat();
  const tickers = [...reference.listings.keys()];
  for (let i = 0; i < 8; i++) await chat.ask(`/save list${i} ${tickers.slice(50 * i, 50 * i + 150).join(" ")}`);
  await chat.ask("/settings period=5y fees=0.1%/0.2%");
  await chat.upload("prices.csv", PRICES);
  await chat.upload("statements.csv", STATEMENTS);
  return chat;
}

it("all that /forget deletes comes back from its backup, once however often that is sent", async () => {
  const chat = await filled();
  const before = contents(chat);
  expect([before.profile.lists.length, before.files.length]).toEqual([8, 2]);
  expect((await chat.ask("/forget")).text).toMatch(/^I have deleted.*send me the backup above|--restore/s);
  expect(chat.store.keys("")).toEqual(["usage"]);
  for (const _ of ["first", "again"]) {
    expect((await chat.restore(chat.handed[0].bytes)).text).toMatch(/^Restored.*8 lists and 2 files/);
    expect(contents(chat)).toEqual(before);
  }
});

it("one file comes back too, and a restore replaces nothing that has its name", async () => {
  const chat = await filled();
  await chat.ask("/forget prices.csv");
  await chat.ask("/forget");
  await chat.ask("/save list0 TLKM");
  await chat.upload("prices.csv", PRICES.replace("2410", "2400"));
  for (const { bytes } of chat.handed) await chat.restore(bytes);
  const { profile, files } = contents(chat);
  expect(profile.lists.slice(0, 2).map(({ name, symbols }) => [name, symbols.length])).toEqual([
    ["list0", 1],
    ["list0-2", 150],
  ]);
  expect(files.slice(0, 2).map(([name, [adro]]) => [name, adro.close[1]])).toEqual([
    ["prices.csv", 2400],
    ["prices.csv-2", 2410],
  ]);
});

it("a backup that is cut short or changed restores nothing", async () => {
  const chat = await filled();
  await chat.ask("/forget");
  const text = Buffer.from(chat.handed[0].bytes).toString();
  for (const bad of [
    text.slice(0, -9),
    text.replace('"5y"', '"soon"'),
    text.replace("0.001", "7"),
    text.replace('"ADRO","Aw', '"ADRO","Bw'),
  ]) {
    expect(bad).not.toBe(text);
    expect((await chat.restore(Buffer.from(bad))).text).toMatch(/not a whole backup.*Nothing was restored/);
    expect(chat.store.keys("")).toEqual(["usage"]);
  }
});

it("many files are spread over backups that a bot can download", () => {
  const entries = [5, 1, 1, 2, 0.1].map((megabytes) => ({ ends: [megabytes * 2 ** 20] }));
  expect(inParts(entries).map((part) => part.length)).toEqual([1, 2, 2]);
});

it.each(["profile", "file:1"])("a damaged %s is set aside and named once, and blocks nothing", async (key) => {
  const chat = await filled();
  const damaged = chat.store.get(key).slice(0, 40);
  chat.store.put(key, damaged);
  const { notices, failure } = await chat.ask("/lists");
  expect([notices.length, failure]).toEqual([1, undefined]);
  expect(chat.store.get(/damaged-\S+/.exec(notices[0])[0])).toEqual(damaged);
  expect((await chat.ask("/save banks BBCA")).notices).toEqual([]);
});
