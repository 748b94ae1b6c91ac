import type { Regime, RegimeOutcome } from "../../studies/regime.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import type { Line, Message } from "../message.ts";
import { layOut } from "../table.ts";
import { paperText } from "./optimal.ts";
import { figureRows, frame, treynorLegend, warning, weightRows, whyNoPortfolio } from "./parts.ts";

const NAMES = ["bull", "bear"] as const;
const MOST_STOCKS = 45;
const unscaled = (figure: number | null | undefined) => figure ?? null;

/** The bearish dates, with runs of them joined. */
function bearishRuns({ result: { bull, bear, period } }: RegimeOutcome, writer: Writer): string[] {
  const all = [...bull.dates, ...bear.dates].sort();
  const bearish = new Set(bear.dates);
  const show = period.frequency === "monthly" ? writer.month : writer.date;
  const runs: string[][] = [];
  all.forEach((date, i) => {
    if (!bearish.has(date)) return;
    if (bearish.has(all[i - 1])) runs[runs.length - 1][1] = date;
    else runs.push([date]);
  });
  return runs.map((run) => run.map(show).join(" – "));
}

function fellLeast({ stocks }: Regime, writer: Writer): string {
  const best = Object.entries(stocks)
    .sort((a, b) => b[1].mean - a[1].mean)
    .slice(0, 5);
  return writer.text("regime-fell-least", {
    stocks: best.map(([symbol, { mean }]) => `${symbol} ${writer.change(mean, 2)}`).join("; "),
  });
}

export function regimeReply(outcome: RegimeOutcome, writer: Writer): Message {
  const { request, result } = outcome;
  const { bull, bear, period } = result;
  const [bullLabel, bearLabel] = NAMES.map((name) => writer.text(`column-${name}`));
  const portfolios = [bull.portfolio, bear.portfolio];

  function verdict(name: (typeof NAMES)[number]): (Line | false | undefined)[] {
    const own = result[name];
    const regime = writer.text(`regime-${name}`);
    if (own.why === "no-stock-beats-risk-free")
      return [writer.text("regime-nothing-beats", { regime }), name === "bear" && fellLeast(own, writer)];
    const paper = paperText(own, unscaled, writer);
    const crossed = {
      mean: writer.change(own.inOtherRegime?.mean, 2),
      sharpe: writer.decimal(own.inOtherRegime?.sharpe),
    };
    return [
      own.why
        ? `${regime}. ${whyNoPortfolio(own.why, { ...own, period }, request.options, writer)}`
        : writer.text(`regime-crossed-${name}`, crossed),
      paper && warning(`${regime}. ${paper}`),
    ];
  }

  const figures = layOut([
    [writer.text("column-per-period", { frequency: period.frequency }), bullLabel, bearLabel],
    ...figureRows(portfolios, { rate: unscaled, root: unscaled }, writer, 2),
    [result.marketName, ...[bull, bear].map(({ market }) => writer.percent(market.mean, 2))],
  ]);
  const betas = (symbol: string) => [bull, bear].map(({ stocks }) => writer.decimal(stocks[symbol].beta));
  const weight = writer.text("column-weight");
  const stocks = layOut([
    ["", weight, weight, "Beta", "Beta"],
    [writer.text("column-stock"), bullLabel, bearLabel, bullLabel, bearLabel],
    ...weightRows([bull.weights, bear.weights], Object.keys(bull.stocks), MOST_STOCKS, writer, betas),
  ]);
  const split = {
    bull: bull.observations,
    bear: bear.observations,
    market: result.marketName,
    threshold: { percent: result.threshold, digits: 2 },
  };
  return frame(
    result,
    {
      title: heading(request.sides[0], period, writer),
      lead: [writer.text("regime-split", split)],
      body: [
        { table: figures },
        treynorLegend(portfolios, writer),
        NAMES.flatMap(verdict),
        { table: stocks },
        [writer.text("regime-dates", { dates: { list: bearishRuns(outcome, writer) } })],
      ],
      closing: [warning(writer.text("regime-hindsight"))],
    },
    writer,
  );
}
