import { HOME } from "../common/exchanges.ts";
import type { Code, Values } from "../common/note.ts";
import { displayName, isForeign } from "../common/symbols.ts";
import {
  hasStocks,
  type Request,
  requestOfSide,
  rescaled,
  withOptions,
  withoutSymbols,
  withSideOptions,
} from "./request.ts";
import { ruleConflict } from "./rule-conflict.ts";
import { RequestProblem } from "./suggestion.ts";
import type { Syntax } from "./vocabulary.ts";

export const MOST_SIDES = 4;

function refuse(code: Code, instead: Request[], values?: Values): never {
  throw new RequestProblem(code, values, instead);
}

function validateHoldings(request: Request): void {
  const [side] = request.sides;
  const { holdings } = request;
  if (side.universes.length > 0) {
    refuse("portfolio-universe", [{ ...request, command: "optimal", holdings: undefined }]);
  }
  const named = [...side.symbols, ...side.lists.flatMap((list) => list.symbols)];
  const lacking = named.filter((symbol) => holdings?.amounts[symbol] === undefined);
  const total = Object.values(holdings?.amounts ?? {}).reduce((sum, amount) => sum + amount, 0);
  if (lacking.length > 0) {
    const unit = holdings?.unit ?? "percent";
    const share = unit === "lots" ? 1 : total < 1 ? (1 - total) / lacking.length : 1 / named.length;
    const amounts = { ...holdings?.amounts, ...Object.fromEntries(lacking.map((symbol) => [symbol, share])) };
    refuse("portfolio-no-amount", [{ ...request, holdings: rescaled({ unit, amounts }) }], {
      symbols: { list: lacking },
    });
  }
  if (holdings?.unit === "percent" && Math.abs(total - 1) > 0.005 + 1e-12) {
    refuse("portfolio-total", [{ ...request, holdings: rescaled(holdings) }], { total: { percent: total } });
  }
}

/** The checks that concern a request as a whole. One without stocks passes: the bot then asks for them. */
export function validate(request: Request, syntax: Syntax): Request {
  const { sides, options } = request;
  if (request.holdings?.unit === "money") {
    const typed = request.holdings.amounts;
    const least = Math.min(...Object.values(typed));
    const amounts = Object.fromEntries(sides[0].symbols.map((symbol) => [symbol, typed[symbol] ?? least]));
    const holdings = rescaled({ unit: "percent", amounts: { ...amounts, ...typed } });
    if (!syntax.takesHoldings || sides[0].symbols.some((symbol) => !(symbol in typed)))
      refuse("holdings-in-rupiah", [
        { ...request, command: syntax.takesHoldings ? request.command : "portfolio", holdings },
      ]);
    const total = Object.values(typed).reduce((sum, amount) => sum + amount, 0);
    const valued = syntax.options.includes("capital") ? { capital: total, ...options } : options;
    return validate({ ...request, holdings, options: valued }, syntax);
  }
  if (!syntax.takesSides && sides.length > 1) refuse("versus-elsewhere", [{ sides, options, command: "compare" }]);
  if (!syntax.takesHoldings && request.holdings) {
    refuse("holdings-elsewhere", [
      { ...request, command: "portfolio" },
      { ...request, holdings: undefined },
    ]);
  }
  if (sides.length > MOST_SIDES) {
    refuse("compare-too-many", [{ ...request, sides: sides.slice(0, MOST_SIDES) }], { most: MOST_SIDES });
  }
  for (const side of sides.keys()) {
    const conflict = ruleConflict(requestOfSide(request, side).options);
    if (conflict)
      refuse(
        conflict.code,
        conflict.fixes.map((fix) => withSideOptions(request, side, fix)),
        conflict.values,
      );
  }
  if (syntax.latestOnly && sides[0].period)
    refuse("price-period", [
      { ...request, command: "sharpe" },
      { ...request, sides: [{ ...sides[0], period: undefined }] },
    ]);
  if (syntax.monthlyOnly && (options.freq ?? "monthly") !== "monthly") {
    refuse("backtest-monthly", [withOptions(request, { freq: undefined })]);
  }
  const indices = sides.flatMap((side) => side.symbols.filter((symbol) => symbol.startsWith("^")));
  if (indices.length > 0 && !syntax.takesIndices) {
    const rest = withoutSymbols(request, indices);
    const wholeExchange = { ...rest, sides: rest.sides.map((side) => ({ ...side, universes: [HOME.code] })) };
    const measured: Request = { command: "sharpe", sides: sides.slice(0, 1), options: {} };
    const foreign = indices.find(isForeign);
    if (foreign)
      refuse("foreign-index-as-stock", [measured, ...(rest.sides.every(hasStocks) ? [rest] : [])], {
        index: displayName(foreign),
      });
    refuse("index-as-stock", [measured, rest.sides.every(hasStocks) ? rest : wholeExchange]);
  }
  if (syntax.takesHoldings && (request.holdings || !syntax.takesPlainStocks)) validateHoldings(request);
  return request;
}
