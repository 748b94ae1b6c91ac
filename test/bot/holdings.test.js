import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readLedger } from "../../src/service/stored/ledger.ts";
import { startBot } from "../support/bot.js";
import { handMadeHost } from "../support/holdings.js";
import { person } from "../support/updates.js";

let bot;
beforeAll(async () => {
  bot = await startBot(handMadeHost());
});
afterAll(async () => {
  await bot.stop();
  expect(bot.telegram.violations).toEqual([]);
});

const tradesOf = (user) => readLedger(bot.storeOf(user.chatId)).trades.map(({ id: _, ref: __, ...trade }) => trade);
const send = (user, content) => bot.only(user, user.sends(bot.telegram, "trades.csv", Buffer.from(content)));

it("an edited message corrects its trade, and a forwarded one is confirmed first", async () => {
  const user = person();
  const said = user.says("/bought TLKM 1lot @4000 2024-01-03");
  await bot.only(user, said);
  await bot.exchange(user, said);
  await bot.exchange(user, user.edits(said, "/bought TLKM 2lot @4000 2024-01-03"));
  const forwarded = await bot.ask(user, "/bought TLKM 9lot @4000 2024-01-03", {
    forward_origin: { type: "hidden_user", date: 1 },
  });
  expect(forwarded.text).toMatch(/^Add this/);
  expect(tradesOf(user).map(({ shares }) => shares)).toEqual([200]);
});

it("sends a chart and a workbook", async () => {
  const user = person();
  await bot.ask(user, "/bought TLKM 1lot @4000 2024-01-03");
  const shown = await bot.ask(user, "/holdings");
  expect((await bot.press(user, shown, "Chart"))[0].text).toMatch(/Put in/);
  expect((await bot.press(user, shown, "Excel"))[0].text).toMatch(/XIRR/);
});

it("shows no holdings in a group or inline", async () => {
  const user = person();
  await bot.ask(user, "/bought TLKM 1lot @4000 2024-01-03");
  const inGroup = person({ group: "supergroup", userId: user.chatId });
  bot.telegram.admins.add(`${inGroup.chatId}:${user.chatId}`);
  for (const command of [
    "/holdings",
    "/trades",
    "/undo",
    "/rebalance",
    "/sharpe holdings",
    "/bought TLKM 1lot",
    "/alert drift 5%",
  ])
    expect((await bot.ask(inGroup, command)).text, command).toMatch(/^Holdings are private/);
  for (const command of ["/digest now", "/porto", "/risk"])
    expect((await bot.ask(inGroup, command)).text).not.toMatch(/TLKM:1lot|Rp|TLKM ·/);
  for (const query of ["holdings", "/sharpe holdings", "/holdings", "/risk"]) {
    const update = user.types(query);
    await bot.exchange(user, update);
    expect(JSON.stringify(bot.telegram.inlineAnswers.get(update.inline_query.id))).not.toMatch(/TLKM/);
  }
});

describe("a file of trades", () => {
  const bought = { day: 19_725, symbol: "TLKM", shares: 200, price: 4000, fee: 0.0015 };
  it.each([
    ["by hand", "Tanggal;Saham;Jenis;Lot;Harga;Biaya\n03/01/2024;tlkm;Beli;2;4.000;1.200\n04/01/2024;;Setor;;;", 1],
    [
      "Ghostfolio",
      "Date,Code,DataSource,Currency,Price,Quantity,Action,Fee,Note\n2024-01-03,TLKM.JK,YAHOO,IDR,4000,200,buy,1200,\n2024-01-03,MSFT,YAHOO,USD,298.58,5,buy,19,",
      1,
    ],
    [
      "Wealthfolio",
      "date,type,symbol,instrumentType,quantity,unit_price,currency,fee,amount,comment\n2024-01-03T03:00:00Z,BUY,TLKM.JK,EQUITY,200,4000,IDR,1200,,\n2024-01-02,DEPOSIT,,,,,IDR,0,9000,",
      1,
    ],
    [
      "Yahoo",
      "Symbol,Current Price,Date,Trade Date,Purchase Price,Quantity,Commission\nTLKM.JK,3800.0,2024/03/08,20240103,4000.0,200.0,1200.0\nBBCA.JK,2400.0,2024/03/08,,,,",
      1,
    ],
  ])("%s is shown, confirmed and added once", async (_, content, others) => {
    const user = person();
    const offer = await send(user, content);
    expect(offer.text).toMatch(new RegExp(`New: 1.*passed over: ${others}.*Bought TLKM, 2 lots`, "s"));
    expect(tradesOf(user)).toEqual([]);
    for (let press = 0; press < 2; press++) await bot.press(user, offer, "Yes, record");
    expect((await send(user, content)).text).toMatch(/nothing to add/);
    expect(tradesOf(user)).toEqual([bought]);
  });

  it("reads back from its export to the same record", async () => {
    const [user, other] = [person(), person()];
    await bot.press(user, await send(user, "Stock,Lots,Average price\nTLKM,3,4012.1250\nTotal,3,"), "Yes, record");
    for (const command of [
      "/bought BBCA 250lembar @10000 2023-01-03 fees=0.1%",
      "/bought BBCA 250lembar @10000 2023-01-03 fees=0.1%",
      "/sold BBCA all 2024-03-06",
    ])
      await bot.ask(user, command);
    const { document } = await bot.ask(user, "/trades export");
    await bot.press(other, await send(other, document.bytes), "Yes, record");
    expect(tradesOf(user)).toHaveLength(4);
    expect(tradesOf(other)).toEqual(tradesOf(user));
  });

  it("with a bad cell or too large a sale adds nothing", async () => {
    const user = person();
    const head = "date,stock,kind,lots,price\n2024-01-03,TLKM,buy,1,4000\n";
    expect((await send(user, `${head}2024-01-04,TLKM,buy,x,4000`)).text).toMatch(/cell D3 \(“x”\)/);
    expect((await send(user, `${head}2024-01-04,TLKM,sell,2,4000`)).text).toMatch(/hold 1 lot of TLKM/);
  });
});
