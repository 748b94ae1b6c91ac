import type { ModelsOutcome, ModelsResult, RuleName } from "../../studies/models.ts";
import { feesValue } from "../abroad.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { perYear } from "../yearly.ts";
import { pValue } from "./backtest.ts";
import { frame } from "./parts.ts";

const { root } = perYear("monthly");

export const rulesOf = ({ rules }: ModelsResult, locale: Locale) =>
  (Object.keys(rules) as RuleName[]).map((key) => ({ ...rules[key], key, name: locale.text(`rule-${key}`) }));

export function modelsHow(result: ModelsResult, locale: Locale): string {
  const { rebalanceMonths: months, window, rebalanceCount: count } = result;
  return locale.text("models-how", { months, window, count, fees: feesValue(result) });
}

/** Each rule's Sharpe ratio as promised and as delivered, and then its risk and return. */
export function modelsTables(result: ModelsResult, locale: Locale): string[][][] {
  const { market, marketName } = result;
  const rules = rulesOf(result, locale);
  const [promised, delivered] = [locale.text("column-promised"), locale.text("column-delivered")];
  const ratio = (figure: number | null) => locale.decimal(root(figure));
  const risk = (figure: number | null) => locale.percent(root(figure), 0);
  const sharpes = [
    ["Sharpe", promised, delivered, "p"],
    ...rules.map(({ name, promisedSharpe, measures, p }) => [
      name,
      ratio(promisedSharpe),
      ratio(measures.sharpe),
      pValue(p, locale),
    ]),
    [marketName, "", ratio(market.sharpe), ""],
  ];
  const risks = [
    [locale.text("row-risk"), promised, delivered, locale.text("row-return")],
    ...rules.map(({ name, promisedStdev, measures }) => [
      name,
      risk(promisedStdev),
      risk(measures.stdev),
      locale.change(measures.annualReturn),
    ]),
    [marketName, "", risk(market.stdev), locale.change(market.annualReturn)],
  ];
  return [sharpes, risks];
}

export function modelsReply(outcome: ModelsOutcome, locale: Locale): Message {
  const { result } = outcome;
  const tables = modelsTables(result, locale).map((rows) => ({ table: formatTable(rows) }));
  return frame(
    result,
    {
      title: locale.text("models-title", { heading: headingOf(outcome, locale) }),
      lead: [locale.note(result.verdict)],
      body: [...tables, [locale.text("legend-models"), modelsHow(result, locale)]],
    },
    locale,
  );
}
