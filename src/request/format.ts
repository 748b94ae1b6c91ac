import { HOME, HOME_INDEX, HOME_SUFFIX } from "../common/exchanges.ts";
import { displayName, exchangeOf, isForeign, isFractional } from "../common/symbols.ts";
import { formatPercent, formatQuantity } from "./numbers.ts";
import { formatOption, OPTION_NAMES } from "./options.ts";
import { formatPeriod } from "./period.ts";
import type { Holdings, Options, Request, Side } from "./request.ts";
import { namedSymbols } from "./request.ts";

/** An index goes by its name, unless that would mean its members. */
function formatSymbol(symbol: string, { local }: Side): string {
  if (local?.includes(symbol)) return symbol + HOME_SUFFIX;
  return symbol === HOME_INDEX.symbol || isForeign(symbol) ? displayName(symbol) : symbol;
}

function formatStocks(side: Side): string[] {
  const { universes, lists, symbols, removed } = side;
  const names = [
    ...universes,
    ...lists.map((list) => list.name),
    ...symbols.map((symbol) => formatSymbol(symbol, side)),
  ];
  return [...names, ...removed.map((name) => `-${name}`)];
}

function formatHoldings({ unit, amounts }: Holdings, side: Side): string[] {
  return Object.entries(amounts).map(([symbol, amount]) => {
    const size =
      unit === "lots"
        ? formatQuantity(amount) + (isFractional(exchangeOf(symbol)) ? "unit" : "lot")
        : formatPercent(amount);
    return `${formatSymbol(symbol, side)}:${size}`;
  });
}

/** With `inDigits`, a capital is written without the Indonesian words that would make it rupiah. */
export const formatOptions = (options: Options = {}, inDigits = false) =>
  OPTION_NAMES.flatMap((name) => {
    if (options[name] === undefined) return [];
    return inDigits && (name === "capital" || name === "liquid")
      ? `${name}=${options[name]}`
      : formatOption(name, options[name]);
  });

/** All that follows the command. */
export function formatArguments({ argument, sides, options, holdings }: Request): string {
  const inDigits = options.currency ? options.currency !== HOME.currency : sides.flatMap(namedSymbols).some(isForeign);
  const stocks = sides.map((side) => (holdings ? formatHoldings(holdings, side) : formatStocks(side)).join(" "));
  const periods = sides.map((side) => (side.period ? formatPeriod(side.period) : ""));
  // A later side leaves out what it would inherit from the first.
  const said = sides.map((_, i) =>
    [stocks, periods].map((parts) => (i > 0 && parts[i] === parts[0] ? "" : parts[i])).filter(Boolean),
  );
  // A model or goal that stands beside stocks or a period is its side's own only if the other sides have one too.
  const spelt = (name: "model" | "goal") => sides.some((side, i) => side.options?.[name] && said[i].length > 0);
  const defaults: Options = { model: spelt("model") ? "index" : undefined, goal: spelt("goal") ? "sharpe" : undefined };
  // After a side of options alone, those for all sides would be taken for its own.
  const sharedAt = sides.some((side) => side.options) ? 0 : sides.length - 1;
  const texts = sides.map((side, i) => {
    const own = formatOptions(
      {
        ...side.options,
        model: side.options?.model ?? defaults.model,
        goal: side.options?.goal ?? defaults.goal,
      },
      inDigits,
    );
    const text = [...said[i], ...own].join(" ") || periods[i] || stocks[i];
    return [text, ...(i === sharedAt ? formatOptions(options, inDigits) : [])].filter(Boolean).join(" ");
  });
  return [argument, texts.join(" vs ")].filter(Boolean).join(" ");
}

/** The shortest plain text that parses back to `request`. */
export const formatRequest = (request: Request) => `/${request.command} ${formatArguments(request)}`.trim();

/** The requests without those that say the same as an earlier one. */
export const distinct = (requests: readonly Request[]) => [
  ...new Map(requests.map((one) => [formatRequest(one), one])).values(),
];

/** The command as it is shown for typing, without the mark by which a button knows its message. */
export const shownCommand = (request: Request) => formatRequest(request).replace(/ ref=\w+/, "");
