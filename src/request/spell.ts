import { spellPercent } from "./numbers.ts";
import { OPTION_NAMES, spellOption } from "./options.ts";
import { spellPeriod } from "./period.ts";
import type { Holdings, Request, Side } from "./request.ts";

const spellSymbol = (symbol: string) => (symbol === "^JKSE" ? "IHSG" : symbol);

export function spellStocks({ universes, lists, symbols, removed }: Side): string[] {
  const names = [...universes, ...lists.map((list) => list.name), ...symbols.map(spellSymbol)];
  return [...names, ...removed.map((name) => `-${name}`)];
}

function spellHoldings({ unit, amounts }: Holdings): string[] {
  return Object.entries(amounts).map(
    ([symbol, amount]) => `${symbol}:${unit === "lots" ? `${amount}lot` : spellPercent(amount)}`,
  );
}

/** The shortest plain text that parses back to `request`. */
export function spell(request: Request): string {
  const { command, sides, options, holdings } = request;
  const stocks = sides.map((side) => (holdings ? spellHoldings(holdings) : spellStocks(side)).join(" "));
  const periods = sides.map((side) => (side.period ? spellPeriod(side.period) : ""));
  const texts = sides.map((_, i) => {
    // A later side leaves out what it would inherit from the first.
    const own = [stocks, periods].map((parts) => (i > 0 && parts[i] === parts[0] ? "" : parts[i])).filter(Boolean);
    return own.join(" ") || periods[i] || stocks[i];
  });
  const settings = OPTION_NAMES.flatMap((name) =>
    options[name] === undefined ? [] : spellOption(name, options[name]),
  );
  return [`/${command}`, texts.join(" vs "), ...settings].filter(Boolean).join(" ");
}
