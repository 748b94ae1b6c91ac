import { toDay } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { OTHER_NAMES, symbolsByName, WELL_KNOWN } from "../../common/well-known.ts";
import { DEMO, isDemoSymbol } from "../../data/demo/market.ts";
import type { Request } from "../../request/request.ts";
import { hasStocks, requestOn } from "../../request/request.ts";
import { type Chat, HOLDINGS_LIST } from "../../service/chat.ts";
import { withStocksOfFiles } from "../../service/run-study.ts";
import { STUDIES } from "../../service/studies.ts";
import type { Session } from "./session.ts";
import type { Choices, Company } from "./shown.ts";

/** It ends early enough to show what happened next. */
const FIRST_PERIOD = { kind: "range", from: toDay(2020, 1, 1), to: toDay(2023, 12, 31) } as const;

/** What the page opens on without a command: the stocks that the host was given, or else the best known index. */
export function startOf(chat: Chat): Request {
  const own = chat.host.filesGiven && withStocksOfFiles(chat, requestOn("optimal", {}));
  return own && hasStocks(own.sides[0])
    ? own
    : requestOn("optimal", { universes: chat.indices.slice(0, 1), period: FIRST_PERIOD });
}

function companiesOf({ vocabulary }: Chat): Company[] {
  const words = new Map<string, string>();
  for (const [name, symbol] of [...vocabulary.companies, ...symbolsByName(), ["emas", "XAU"]])
    words.set(symbol, `${words.get(symbol) ?? ","} ${name},`);
  return [...new Set([...vocabulary.tickers(), ...OTHER_NAMES.keys(), ...WELL_KNOWN.keys()])].map((symbol) => ({
    symbol,
    name: isDemoSymbol(symbol) ? DEMO : vocabulary.nameOf(symbol),
    words: words.get(symbol) ?? "",
  }));
}

export function choicesOf({ profile, failure, chat: open }: Session): Choices {
  const chat = open("en");
  const studies = Object.entries(STUDIES).map(
    ([name, { options, monthlyOnly, takesHoldings, takesSides, latestOnly }]) => [
      name,
      { options, monthlyOnly, takesHoldings, takesSides, latestOnly },
    ],
  );
  const { lists } = chat.vocabulary;
  return {
    language: profile.settings.language,
    start: startOf(chat),
    studies: Object.fromEntries(studies),
    indices: [...chat.host.reference().indices.keys(), HOME.code, DEMO],
    lists: lists.toSorted((a, b) => Number(b.name === HOLDINGS_LIST) - Number(a.name === HOLDINGS_LIST)),
    companies: companiesOf(chat),
    canSend: profile.canSend,
    failure: failure?.note,
  };
}
