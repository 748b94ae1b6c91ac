import { GrammyError } from "grammy";
import { expect, it } from "vitest";
import { scheduledAt, sendScheduled } from "../../src/bot/scheduled.ts";
import { SCHEDULED_RUNS_PER_DAY, scheduledQuota } from "../../src/bot/scheduled-quota.ts";
import { memoryStore } from "../../src/common/store.ts";
import { changeSchedule, readSchedule } from "../../src/service/stored/schedule.ts";
import { openChat } from "../support/chat.js";
import { handMadeHost } from "../support/holdings.js";
import { checkText } from "../support/telegram-rules.js";

const localTime = (time) => new Date(time + 7 * 3_600_000).toISOString().slice(0, 23);
const refusal = (error_code) => new GrammyError("refused", { error_code, description: "refused" }, "sendMessage", {});

async function subscribed(start, commands, language) {
  const host = handMadeHost(start);
  const chat = openChat({ host, language, caller: { address: { chatId: 7 } } });
  for (const command of commands) expect((await chat.ask(command)).failure, command).toBeUndefined();
  const [sent, faults] = [[], []];
  const api = {
    async sendMessage(_, html) {
      if (faults.length > 0) throw faults.shift();
      sent.push(`${localTime(host.now()).slice(5, 10)} ${checkText(html, "HTML")}`);
    },
  };
  /** Wakes the chat whenever it is due, twice, as a restart would. */
  async function until(date) {
    while (scheduledAt(chat.store) < Date.parse(date)) {
      host.at(localTime(scheduledAt(chat.store)));
      for (let run = 0; run < 2; run++) await sendScheduled({ host, store: chat.store, api, admit: async () => true });
    }
    return sent.splice(0);
  }
  return { ...chat, until, faults };
}

const dates = (messages) => messages.map((text) => text.slice(0, 5));

it("a weekly digest comes once, in the chat's language, for each week with trading", async () => {
  const commands = ["/beli TLKM 1lot @4000 2024-01-03", "/seimbangkan TLKM:80% BBCA:20%", "/ringkasan mingguan"];
  const chat = await subscribed("2024-03-04T09:00", commands, "id");
  const sent = await chat.until("2024-04-20");
  expect(dates(sent)).toEqual(["03-08", "03-15", "03-22", "03-29", "04-05", "04-19"]);
  expect(sent[0]).toMatch(/biaya: −2,5%.*IHSG: \+1,0%.*turun: TLKM −5,0%.*TLKM Rp10\.000.*Terjauh dari target/s);
  await chat.ask("/digest off");
  expect(scheduledAt(chat.store)).toBeUndefined();
});

it("a daily digest skips a holiday, and a monthly one waits for the month's end", async () => {
  expect(dates(await (await subscribed("2024-03-07T20:00", ["/digest daily BBCA TLKM"])).until("2024-03-13"))).toEqual([
    "03-08",
    "03-12",
  ]);
  const monthly = await subscribed("2024-03-07T20:00", ["/digest monthly BBCA", "/alert TLKM > 9000"]);
  expect(dates(await monthly.until("2024-05-02"))).toEqual(["03-29", "04-30"]);
});

it("an alert fires once, and never on a split or a doubtful close", async () => {
  const alerts = ["BBCA < 9000", "BBCA > 11500", "BBCA 20%", "TLKM 4%", "ASII < 4000", "ASII 10%"];
  const chat = await subscribed(
    "2024-02-28T20:00",
    alerts.map((one) => `/alert ${one}`),
  );
  const sent = await chat.until("2024-03-09");
  expect(sent).toHaveLength(2);
  expect(sent[0]).toMatch(/^03-05 🔔 BBCA closed at 2,400 on 5 Mar 2024, above your 2,300/);
  expect(sent[1]).toMatch(/^03-07 🔔 TLKM moved −5.0%/);
  expect(readSchedule(chat.store).alerts).toHaveLength(4);
});

it("a drift is told when it passes the level", async () => {
  const bought = ["/bought BBCA 4lot @11000 2024-01-03", "/bought TLKM 11lot @4000 2024-01-03"];
  const chat = await subscribed("2024-02-28T20:00", [...bought, "/rebalance BBCA:50% TLKM:50%", "/alert drift 3%"]);
  expect(dates(await chat.until("2024-03-20"))).toEqual(["03-07"]);
});

it("a chat has at most 50 alerts", async () => {
  const chat = await subscribed(
    undefined,
    Array.from({ length: 50 }, (_, i) => `/alert TLKM < ${1000 + i}`),
  );
  expect((await chat.ask("/alert TLKM < 999")).text).toMatch(/can have 50 alerts/);
});

it("a passing failure is tried again, and a block stops everything", async () => {
  const chat = await subscribed("2024-03-04T09:00", ["/digest weekly BBCA", "/alert BBCA < 100"]);
  chat.faults.push(refusal(429), refusal(502));
  expect(dates(await chat.until("2024-03-09"))).toEqual(["03-08"]);
  chat.faults.push(refusal(403));
  expect([await chat.until("2024-05-01"), readSchedule(chat.store)]).toEqual([[], undefined]);
});

it("nothing is sent while the store cannot be written", async () => {
  const chat = await subscribed("2024-03-04T09:00", ["/digest weekly BBCA"]);
  const { put } = chat.store;
  chat.store.put = () => {
    throw new Error("Exceeded allowed rows written");
  };
  await expect(chat.until("2024-03-09")).rejects.toThrow(/Exceeded/);
  chat.store.put = put;
  expect(dates(await chat.until("2024-03-09"))).toEqual(["03-08"]);
});

it("weekly digests are paced, and those past half a day's quota wait for the next day", async () => {
  const host = handMadeHost("2024-03-04T09:00");
  const first = openChat({ host, caller: { address: { chatId: 1 } } });
  await first.ask("/digest weekly TLKM");
  host.at("2024-03-08T18:00");
  const prices = await host.source().prices(["TLKM", "^JKSE"]);
  const source = () => ({ prices: async (symbols) => new Map(symbols.map((symbol) => [symbol, prices.get(symbol)])) });
  let rows = 0;
  const counted = (store) => ({ ...store, put: (...row) => void [rows++, store.put(...row)] });
  const stores = Array.from({ length: SCHEDULED_RUNS_PER_DAY + 100 }, (_, i) => {
    const store = memoryStore();
    changeSchedule(store, (one) => ({ ...one, address: { chatId: 5e9 + i } }), readSchedule(first.store));
    return counted(store);
  });
  const take = scheduledQuota(counted(memoryStore()), host.now);
  const times = [];
  const api = { sendMessage: async () => times.push(host.now()) };
  async function wake(before) {
    const due = stores.map((store) => [scheduledAt(store), store]).filter(([time]) => time < Date.parse(before));
    for (const [time, store] of due.sort(([a], [b]) => a - b)) {
      host.at(localTime(time));
      await sendScheduled({ host: { ...host, source }, store, api, admit: async () => take() });
      // The next alarm.
      rows++;
    }
  }
  await wake("2024-03-09");
  expect(times).toHaveLength(SCHEDULED_RUNS_PER_DAY);
  expect(rows).toBeLessThan(39_000);
  expect(times.filter((time, i) => i >= 25 && time - times[i - 25] < 1000)).toEqual([]);
  await wake("2024-03-10");
  expect(times).toHaveLength(stores.length);
}, 120_000);
