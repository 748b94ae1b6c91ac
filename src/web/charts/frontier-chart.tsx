import { linearAxis } from "../../report/charts/plots/axes.ts";
import { rangeWithoutOutliers } from "../../report/charts/plots/range.ts";
import { withBlumeBetas } from "../../report/frontier.ts";
import { perYear } from "../../report/yearly.ts";
import { usePage } from "../context.ts";
import type { PortfolioView } from "../engine/shown.ts";
import { BOTTOM, type Frame, Legend, Plot, pathOf, TOP } from "./plot.tsx";

const clamp = (value: number, [low, high]: readonly number[]) => Math.min(high, Math.max(low, value));

export function FrontierChart({ result: fitted, frontier, fixed }: PortfolioView) {
  const { locale } = usePage();
  const result = fixed.options.beta === "blume" ? withBlumeBetas(fitted) : fitted;
  const { periods } = perYear(result.period.frequency);
  const yearly = ({ stdev, mean }: { stdev: number; mean: number }) => ({
    stdev: stdev * Math.sqrt(periods),
    mean: mean * periods,
  });
  const [held, notHeld] = [locale.text("chart-held"), locale.text("chart-not-held")];
  const stocks = Object.entries(result.stocks).map(([symbol, stock]) => ({
    name: symbol,
    pen: result.weights[symbol] ? "held" : "not-held",
    radius: 3.5,
    ...yearly(stock),
  }));
  const market = { name: result.marketName, pen: "index", radius: 5, ...yearly(result.market) };
  const own = result.portfolio && {
    name: locale.text("chart-portfolio"),
    pen: "optimum",
    radius: 6.5,
    ...yearly(result.portfolio),
  };
  const rate = { name: "Rf", pen: "index", radius: 2.5, stdev: 0, mean: result.riskFree * periods };
  const keys = [rate, market, ...(own ? [own] : [])];
  const points = [...stocks, ...keys].sort((a, b) => a.stdev - b.stdev);
  const [risks, means] = (["stdev", "mean"] as const).map((figure) =>
    rangeWithoutOutliers(
      stocks.map((one) => one[figure]),
      keys.map((one) => one[figure]),
      0.5,
    ),
  );
  const placeOf = ({ stdev, mean }: (typeof points)[number], { x, y }: Frame) =>
    [x(clamp(stdev, risks)), y(clamp(mean, means))] as const;
  const offScale = stocks.filter(({ stdev, mean }) => clamp(stdev, risks) !== stdev || clamp(mean, means) !== mean);

  function read(i: number): string {
    const { name, mean, stdev } = points[i];
    const weight = result.weights[name] ? ` (${locale.percent(result.weights[name])})` : "";
    return locale.text("page-point", { name: name + weight, mean: { percent: mean }, stdev: { percent: stdev } });
  }

  function draw(frame: Frame, chosen?: number) {
    const { x, y, left, right } = frame;
    const ray = ({ stdev, mean }: typeof market) =>
      pathOf([
        [x(0), y(rate.mean)],
        [x(risks[1]), y(rate.mean + ((mean - rate.mean) / stdev) * risks[1])],
      ]);
    const ring = chosen === undefined ? undefined : placeOf(points[chosen], frame);
    return (
      <>
        <text x={0} y={TOP - 9}>
          {locale.text("chart-axis-return")}
        </text>
        <svg
          x={left}
          y={TOP}
          width={right - left}
          height={BOTTOM - TOP}
          viewBox={`${left} ${TOP} ${right - left} ${BOTTOM - TOP}`}
          aria-hidden="true"
        >
          <path class="line thin market" d={ray(market)} />
          {own && <path class="line thin optimum" d={ray(own)} />}
          <path class="line frontier" d={pathOf(frontier.map(yearly).map(({ stdev, mean }) => [x(stdev), y(mean)]))} />
        </svg>
        {[...stocks, ...keys].map((point) => {
          const [cx, cy] = placeOf(point, frame);
          const pen = offScale.includes(point) ? `${point.pen} hollow` : point.pen;
          return <circle key={point.name} class={`dot ${pen}`} cx={cx} cy={cy} r={point.radius} />;
        })}
        {ring && <circle class="cursor" cx={ring[0]} cy={ring[1]} r={10} />}
      </>
    );
  }

  return (
    <>
      <Plot
        label={locale.text("chart-frontier-title")}
        across={() => linearAxis(risks, 4, locale.percent, 100)}
        up={linearAxis(means, 4, locale.percent, 100)}
        count={points.length}
        distance={(i, [atX, atY], frame) => {
          const [x, y] = placeOf(points[i], frame);
          return Math.hypot(x - atX, y - atY);
        }}
        read={read}
        draw={draw}
      />
      <p class="axis-title">{locale.text("chart-axis-risk")}</p>
      <Legend
        entries={[
          ...(own ? [{ name: own.name, pen: "round optimum" }] : []),
          { name: market.name, pen: "round index" },
          ...(own ? [{ name: held, pen: "round held" }] : []),
          { name: notHeld, pen: "round not-held" },
          ...(frontier.length > 1 ? [{ name: locale.text("chart-frontier"), pen: "frontier" }] : []),
        ]}
      />
      {offScale.length > 0 && <p class="muted">{locale.text("page-off-scale", { count: offScale.length })}</p>}
    </>
  );
}
