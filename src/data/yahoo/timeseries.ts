import * as z from "zod/mini";
import { type Statement, type StatementFigure, UNKNOWN_FIGURES } from "../statement.ts";
import { encodeSymbol, type RawReply, readJson, tomorrow, YahooFailure } from "./reply.ts";

/** Yahoo's names for each figure, the preferred one first. */
const TYPES: Record<StatementFigure, string[]> = {
  totalAssets: ["TotalAssets"],
  netIncome: ["NetIncome", "NetIncomeCommonStockholders"],
  totalEquity: ["StockholdersEquity"],
  totalDebt: ["TotalDebt"],
  ebit: ["EBIT"],
  operatingIncome: ["OperatingIncome"],
  pretaxIncome: ["PretaxIncome"],
  incomeTax: ["TaxProvision"],
  interestExpense: ["InterestExpense"],
  shares: ["OrdinarySharesNumber", "ShareIssued", "BasicAverageShares"],
};

const items = z.array(
  z.nullable(
    z.object({
      asOfDate: z.iso.date(),
      currencyCode: z.nullish(z.string()),
      reportedValue: z.nullish(z.object({ raw: z.nullish(z.number()) })),
    }),
  ),
);

const timeseriesReply = z.object({
  timeseries: z.object({ result: z.array(z.looseObject({ meta: z.object({ type: z.array(z.string()) }) })) }),
});

export function timeseriesPath(symbol: string, now: number): string {
  const types = Object.values(TYPES).flatMap((names) => names.map((name) => `annual${name}`));
  const query = `type=${types.join(",")}&period1=946684800&period2=${tomorrow(now)}`;
  return `/ws/fundamentals-timeseries/v1/finance/timeseries/${encodeSymbol(symbol)}?${query}`;
}

/** The statements in a reply, oldest first. An unknown symbol has none, and still gets status 200. */
export function readTimeseries(reply: RawReply, span: "annual" | "quarterly" = "annual"): Statement[] {
  const { result } = readJson(reply, timeseriesReply).timeseries;
  if (reply.status !== 200) throw new YahooFailure("malformed");
  const statements = new Map<string, Statement>();
  for (const [figure, names] of Object.entries(TYPES) as [StatementFigure, string[]][]) {
    for (const type of names.map((name) => span + name)) {
      const parsed = items.safeParse(result.find((entry) => entry.meta.type[0] === type)?.[type] ?? []);
      if (!parsed.success) throw new YahooFailure("malformed");
      for (const item of parsed.data) {
        const value = item?.reportedValue?.raw;
        if (!item || typeof value !== "number") continue;
        const currency = item.currencyCode ?? "";
        const statement = statements.get(item.asOfDate) ?? {
          ...UNKNOWN_FIGURES,
          fiscalYearEnd: item.asOfDate,
          currency,
        };
        statements.set(item.asOfDate, statement);
        // A share count carries a currency code too, which means nothing. Money in another currency cannot be mixed in.
        if (figure === "shares" || currency === statement.currency) statement[figure] ??= value;
      }
    }
  }
  return [...statements.values()].sort((a, b) => a.fiscalYearEnd.localeCompare(b.fiscalYearEnd));
}
