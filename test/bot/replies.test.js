import { describe, expect, it } from "vitest";
import { openChat } from "../support/chat.js";
import { reference } from "../support/study.js";

// The chat throws when a message breaks Telegram's HTML or limits, or a table is wider than 34 columns.

const SYMBOLS = [...reference.listings].filter(([, { listed }]) => listed < 18_000).map(([symbol]) => symbol);
const BROKEN = /NaN|undefined|null|Infinity|\[object|\{\$|\u2068/;
const isCheap = ({ callback_data: data }) => /^1:[slp]:/.test(data);

function commandsOn(symbols) {
  const stocks = symbols.join(" ");
  return [
    `/optimal ${stocks} 2020-2023 rf=-10%`,
    `/optimal ${stocks} 2024 method=paper capital=900triliun`,
    `/optimal ${stocks} 2023-01..2023-02 max=${Math.ceil(100 / symbols.length)}% beta=blume capital=20jt`,
    `/optimal ${stocks} 2020-2023 rf=100%`,
    `/sharpe ${stocks} 2020-2023`,
    `/treynor ${stocks} 2020-03`,
    `/jensen ${stocks} 2022-2025 market=JII`,
    `/rvol ${stocks} ytd`,
    `/screen ${stocks} 2023 rf=0% capital=1miliar`,
    `/regime ${stocks} 2020-2023`,
    `/fundamental ${stocks} 2024-2025`,
    `/compare ${stocks} 2020 vs 2021 vs 2022-03..2023-08 vs LQ45`,
    `/backtest ${stocks} 2022-2025 window=24 rebalance=12`,
    `/portfolio ${symbols.map((symbol, i) => `${symbol}:${1 + i * 997}lot`).join(" ")} 2020-2023`,
    `/members ${stocks}`,
    `/save saved ${stocks}`,
    "/lists",
    "/forget",
  ];
}

describe.each(["en", "id"])("in %s", (language) => {
  it.each([1, 2, 3, 23, 61, 200])("every command's reply on %i stocks fits Telegram and a phone", async (count) => {
    const chat = openChat({ language });
    for (const command of commandsOn(SYMBOLS.slice(0, count))) {
      const what = command.replace(/( [A-Z]{4}(:\w+)?)+/, " …");
      const reply = await chat.ask(command);
      const tooFew = count < 3 && command.startsWith("/fundamental");
      expect(reply.failure, `${what}: ${reply.text}`).toBe(tooFew ? "input" : undefined);
      expect(reply.text, what).not.toMatch(BROKEN);
      for (const button of reply.buttons.filter(isCheap)) {
        expect((await chat.press(button)).text, `${what}: ${button.text}`).not.toMatch(BROKEN);
      }
    }
  });

  it("so do the help, the pickers and the settings", async () => {
    const chat = openChat({ language });
    const studies = "optimal sharpe screen regime fundamental compare backtest portfolio members".split(" ");
    const topics = ["", "typing", "options", "files", ...studies];
    const others = ["/start", "/settings", "/save", "/name", "/members LQ45 2014-2026", "/compare LQ45"];
    for (const command of [...topics.map((one) => `/help ${one}`), ...studies.map((one) => `/${one}`), ...others]) {
      expect((await chat.ask(command)).text, command).not.toMatch(BROKEN);
    }
  });

  it.each([
    "/optimal DEMO 2020-2023 capital=100jt",
    "/sharpe DM01",
    "/treynor DEMO",
    "/screen DEMO 2023",
    "/regime DEMO 2020-2023",
    "/fundamental DEMO 2020-2023",
    "/compare DEMO 2022 vs 2023",
    "/backtest DEMO 2017-2025",
    "/portfolio DM01:60% DM02:40%",
    "/members DEMO 2023",
  ])("%s works, and is labelled as simulated and as no advice", async (command) => {
    const { text, result } = await openChat({ language }).ask(command);
    expect(result.demo).toBe(true);
    expect(text).toMatch(language === "en" ? /simulated.*Not investment advice/is : /simulasi.*Bukan saran/is);
  });
});
