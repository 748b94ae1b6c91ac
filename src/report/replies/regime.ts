import type { Regime, RegimeOutcome } from "../../studies/regime.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import type { Line, Message } from "../message.ts";
import { formatTable } from "../table.ts";
import { paperText } from "./optimal.ts";
import { figureRows, frame, treynorLegend, warning, weightRows, whyNoPortfolio } from "./parts.ts";
import { rangeText } from "./year-ahead.ts";

const NAMES = ["bull", "bear"] as const;
const MOST_STOCKS = 45;
const unscaled = (figure: number | null | undefined) => figure ?? null;

/** The bearish dates, with runs of them joined. */
function bearishRuns({ result: { bull, bear, period } }: RegimeOutcome, locale: Locale): string[] {
  const all = [...bull.dates, ...bear.dates].sort();
  const bearish = new Set(bear.dates);
  const show = period.frequency === "monthly" ? locale.month : locale.date;
  const runs: string[][] = [];
  all.forEach((date, i) => {
    if (!bearish.has(date)) return;
    if (bearish.has(all[i - 1])) runs[runs.length - 1][1] = date;
    else runs.push([date]);
  });
  return runs.map((run) => run.map(show).join(" – "));
}

function fellLeast({ stocks }: Regime, locale: Locale): string {
  const best = Object.entries(stocks)
    .sort((a, b) => b[1].mean - a[1].mean)
    .slice(0, 5);
  return locale.text("regime-fell-least", {
    stocks: best.map(([symbol, { mean }]) => `${symbol} ${locale.change(mean, 2)}`).join("; "),
  });
}

export function regimeReply(outcome: RegimeOutcome, locale: Locale): Message {
  const { request, result } = outcome;
  const { bull, bear, period } = result;
  const [bullLabel, bearLabel] = NAMES.map((name) => locale.text(`column-${name}`));
  const portfolios = [bull.portfolio, bear.portfolio];

  function verdict(name: (typeof NAMES)[number]): (Line | false | null | undefined)[] {
    const own = result[name];
    const regime = locale.text(`regime-${name}`);
    if (own.why === "no-stock-beats-risk-free")
      return [locale.text("regime-nothing-beats", { regime }), name === "bear" && fellLeast(own, locale)];
    const paper = paperText(own, unscaled, locale);
    const crossed = {
      mean: locale.change(own.inOtherRegime?.mean, 2),
      sharpe: locale.decimal(own.inOtherRegime?.sharpe),
    };
    return [
      own.why
        ? `${regime}. ${whyNoPortfolio(own.why, { ...own, period }, request.options, locale)}`
        : locale.text(`regime-crossed-${name}`, crossed),
      own.range && `${regime}. ${rangeText(own.range, period, locale)}`,
      paper && warning(`${regime}. ${paper}`),
    ];
  }

  const figures = formatTable([
    [locale.text("column-per-period", { frequency: period.frequency }), bullLabel, bearLabel],
    ...figureRows(portfolios, { rate: unscaled, root: unscaled }, locale, 2),
    [result.marketName, ...[bull, bear].map(({ market }) => locale.percent(market.mean, 2))],
  ]);
  const betas = (symbol: string) => [bull, bear].map(({ stocks }) => locale.decimal(stocks[symbol].beta));
  const weight = locale.text("column-weight");
  const stocks = formatTable([
    ["", weight, weight, "Beta", "Beta"],
    [locale.text("column-stock"), bullLabel, bearLabel, bullLabel, bearLabel],
    ...weightRows([bull.weights, bear.weights], Object.keys(bull.stocks), MOST_STOCKS, locale, betas),
  ]);
  const dates = [locale.text("regime-dates", { dates: { list: bearishRuns(outcome, locale) } })];
  const split = {
    bull: bull.observations,
    bear: bear.observations,
    market: result.marketName,
    threshold: { percent: result.threshold, digits: 2 },
  };
  return frame(
    result,
    {
      title: headingOf({ request, result }, locale),
      sharpe: bull.portfolio?.sharpe,
      lead: [locale.text("regime-split", split)],
      body: [
        { table: figures, isWhole: true },
        [locale.text("legend-fitted")],
        treynorLegend(portfolios, locale),
        NAMES.flatMap(verdict),
        { table: stocks },
        dates,
      ],
      details: [[dates]],
      closing: [warning(locale.text("regime-hindsight"))],
    },
    locale,
  );
}
