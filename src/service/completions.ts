import { HOME_INDEX } from "../common/exchanges.ts";
import { nearest } from "../common/nearest.ts";
import { Problem } from "../common/problem.ts";
import { isStock } from "../common/symbols.ts";
import { OTHER_NAMES, symbolsByName, WELL_KNOWN } from "../common/well-known.ts";
import { distinct } from "../request/format.ts";
import { parse } from "../request/parse.ts";
import type { Request, Side } from "../request/request.ts";
import { hasStocks } from "../request/request.ts";
import { isOrdinary } from "../request/sentence/ordinary-words.ts";
import { suggestionsOf } from "../request/suggestion.ts";
import type { Vocabulary } from "../request/vocabulary.ts";
import { normalise } from "../request/words.ts";
import type { Chat } from "./chat.ts";
import { readCommandLine } from "./command-line.ts";
import { impliedCommand } from "./sentences.ts";
import { isStudy, STUDIES } from "./studies.ts";

const MOST_RESULTS = 8;
const POPULAR = ["BBCA", "BBRI", "TLKM", "IHSG", "LQ45"];

const abroad = () => new Set([...OTHER_NAMES.keys(), ...WELL_KNOWN.keys()]);

/** The query with its last word finished, in each way that we know. */
function completions(query: string, vocabulary: Vocabulary, indices: string[]): string[] {
  if (query === "") return POPULAR;
  const [, before = "", prefix = ""] = /^(.*?[\s,;$]|)([a-z][a-z0-9]*)$/is.exec(query) ?? [];
  const upper = prefix.toUpperCase();
  if (prefix === "" || vocabulary.isLocal(upper) || (upper.length > 3 && vocabulary.isTicker(upper))) return [];
  const names = [
    ...indices,
    HOME_INDEX.name,
    ...vocabulary.lists.map(({ name }) => name),
    ...vocabulary.tickers(),
    ...abroad(),
  ];
  const named = new Set(
    [...vocabulary.companies, ...symbolsByName()].flatMap(([name, symbol]) =>
      name.startsWith(prefix.toLowerCase()) ? symbol : [],
    ),
  );
  const byName = names.filter((symbol) => named.has(symbol));
  const found = [...names.filter((name) => name.toUpperCase().startsWith(upper)), ...byName];
  const close = found.length === 0 && upper.length === 4 ? nearest(upper, vocabulary.tickers()) : undefined;
  return [...new Set(close ? [close] : found)].slice(0, MOST_RESULTS).map((name) => before + name);
}

/** The text as a request or, with `repair`, what its mistake suggests instead. Nothing half-typed gets through. */
function requestsIn(text: string, vocabulary: Vocabulary, repair: boolean, takesUnlisted = false): Request[] {
  const line = readCommandLine(text) ?? impliedCommand(text, vocabulary);
  if (!line || !isStudy(line.name)) return [];
  const isKnown = (side: Side) =>
    hasStocks(side) &&
    side.symbols.every(
      (symbol) => !isStock(symbol) || vocabulary.isTicker(symbol) || (takesUnlisted && text.includes(symbol)),
    );
  const isWhole = ({ command, sides }: Request) =>
    sides.every(isKnown) && (!STUDIES[command].takesSides || sides.length > 1);
  try {
    return [parse(line.name, line.rest, vocabulary)].filter(isWhole);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return repair
      ? suggestionsOf(error)
          .map(({ request }) => request)
          .filter(isWhole)
      : [];
  }
}

/** The requests that a half-typed query may be on its way to. */
export function requestsStartedBy(typed: string, { vocabulary, host }: Chat): Request[] {
  const indices = [...host.reference().indices.keys()];
  const query = normalise(typed);
  const [whole, ...finished] = [query, ...completions(query, vocabulary, indices)].map((text) =>
    requestsIn(text, vocabulary, false),
  );
  const found = [...whole, ...finished.flat()];

  // A lone stock's price comes straight after its measures.
  const [first, ...rest] = found;
  const isLone =
    first?.command === "sharpe" && first.sides[0].symbols.length === 1 && !first.sides[0].period && whole.length > 0;
  const exact = isLone ? [first, { ...first, command: "price", options: {} }, ...rest] : found;
  const known = exact.length > 0 ? exact : requestsIn(query, vocabulary, true);
  // A symbol in capitals that begins nothing of ours may be American. It is fetched only if its card is chosen.
  const asAmerican = /^[A-Z]{1,5}$/.test(query) && !isOrdinary(query.toLowerCase()) ? `/sharpe ${query}` : query;
  const unlisted =
    whole.length === 0 && known.length < MOST_RESULTS ? requestsIn(asAmerican, vocabulary, false, true) : [];
  const isPrefix = known.some(({ sides }) =>
    sides[0].symbols.some((symbol) => !query.includes(symbol) && symbol.startsWith(query.split(" ").at(-1) ?? "")),
  );
  return distinct([...known, ...(isPrefix ? [] : unlisted)]).slice(0, MOST_RESULTS);
}
