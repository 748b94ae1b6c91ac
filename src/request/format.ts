import { displayName, exchangeOf } from "../common/exchanges.ts";
import { formatPercent } from "./numbers.ts";
import { formatOption, OPTION_NAMES } from "./options.ts";
import { formatPeriod } from "./period.ts";
import type { Holdings, Options, Request, Side } from "./request.ts";

/** An exchange's market goes by its name. Another index's name would mean its members. */
const formatSymbol = (symbol: string) =>
  exchangeOf(symbol).indices[0].symbol === symbol ? displayName(symbol) : symbol;

function formatStocks({ universes, lists, symbols, removed }: Side): string[] {
  const names = [...universes, ...lists.map((list) => list.name), ...symbols.map(formatSymbol)];
  return [...names, ...removed.map((name) => `-${name}`)];
}

function formatHoldings({ unit, amounts }: Holdings): string[] {
  return Object.entries(amounts).map(
    ([symbol, amount]) => `${symbol}:${unit === "lots" ? `${amount}lot` : formatPercent(amount)}`,
  );
}

export const formatOptions = (options: Options = {}) =>
  OPTION_NAMES.flatMap((name) => (options[name] === undefined ? [] : formatOption(name, options[name])));

/** All that follows the command. */
export function formatArguments({ argument, sides, options, holdings }: Request): string {
  const stocks = sides.map((side) => (holdings ? formatHoldings(holdings) : formatStocks(side)).join(" "));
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
    const own = formatOptions({
      ...side.options,
      model: side.options?.model ?? defaults.model,
      goal: side.options?.goal ?? defaults.goal,
    });
    const text = [...said[i], ...own].join(" ") || periods[i] || stocks[i];
    return [text, ...(i === sharedAt ? formatOptions(options) : [])].filter(Boolean).join(" ");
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
