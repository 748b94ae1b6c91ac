import { type Day, toIso } from "../../common/days.ts";
import type { Axis } from "../../report/charts/plots/axes.ts";
import { growthAxis, linearAxis } from "../../report/charts/plots/axes.ts";
import { thin } from "../../report/charts/plots/thin.ts";
import { timeTicks } from "../../report/charts/plots/time-ticks.ts";
import { usePage } from "../context.ts";
import { BOTTOM, type Frame, Legend, Plot, pathOf, TOP } from "./plot.tsx";

/** Ticks are spaced for the chat's pictures, whose labels are about so many times as wide as the page's. */
const PICTURE_SCALE = 2.5;

const LABEL_WIDTH = 68;

export interface TimeLine {
  name: string;
  /** A class of the style sheet. */
  pen: string;
  values: ArrayLike<number>;
}

interface Props {
  label: string;
  days: ArrayLike<Day>;
  lines: readonly TimeLine[];
  /** Amounts of this currency. Without it, the values are growth from 1, shown from 100. */
  currency?: string;
  /** The rows from this one on are of what happened afterwards. */
  afterwardsFrom?: number;
}

export function TimeChart({ label, days, lines, currency, afterwardsFrom = Infinity }: Props) {
  const { locale } = usePage();
  const [from, to] = [days[0], days[days.length - 1]];
  const all = lines.flatMap(({ values }) => Array.from(values));
  const [low, high] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
  const up: Axis = currency
    ? linearAxis([Math.min(0, low), Math.max(1, high) * 1.05], 4, (amount) =>
        locale.shortAmount(amount).replace(/[.,]0(?=\D)/, ""),
      )
    : growthAxis(low, high, 4, locale.decimal);
  const across = (width: number) => ({
    ...linearAxis([from, to], 0, String),
    ticks: timeTicks(from, to, width * PICTURE_SCALE, locale),
  });
  const figure = (value: number) => (currency ? locale.money(value, currency) : locale.decimal(value * 100, 0));
  const part = (row: number) =>
    afterwardsFrom === Infinity ? "" : ` (${locale.text(row < afterwardsFrom ? "chart-fitted" : "chart-afterwards")})`;
  const read = (row: number) =>
    `${locale.date(toIso(days[row]))}${part(row)}: ${lines.map(({ name, values }) => `${name} ${figure(values[row])}`).join(" · ")}`;

  function draw({ x, y, right }: Frame, chosen?: number) {
    const divider = afterwardsFrom < days.length ? x(days[afterwardsFrom - 1]) : undefined;
    // Over a narrower strip, most of the label would stand over the fitted part.
    const isLabelled = right - (divider ?? right) > LABEL_WIDTH / 2;
    return (
      <>
        {divider !== undefined && (
          <>
            <rect class="afterwards" x={divider} y={TOP} width={right - divider} height={BOTTOM - TOP} />
            <path class="cursor" d={`M${divider} ${TOP}V${BOTTOM}`} />
            <text x={(isLabelled ? Math.min(divider, right - LABEL_WIDTH - 4) : divider) - 6} y={TOP - 6} class="end">
              {locale.text("chart-fitted")}
            </text>
            {isLabelled && (
              <text x={Math.min(divider + 4, right - LABEL_WIDTH)} y={TOP - 6} class="strong">
                {locale.text("chart-afterwards")}
              </text>
            )}
          </>
        )}
        {lines.toReversed().map(({ name, pen, values }) => (
          <path
            key={name}
            class={`line ${pen}`}
            d={pathOf(thin(Array.from(values, (value, row) => [x(days[row]), y(value)])))}
          />
        ))}
        {chosen !== undefined && (
          <>
            <path class="cursor" d={`M${x(days[chosen])} ${TOP}V${BOTTOM}`} />
            {lines.map(({ name, pen, values }) => (
              <circle key={name} class={`dot ${pen}`} cx={x(days[chosen])} cy={y(values[chosen])} r={4} />
            ))}
          </>
        )}
      </>
    );
  }

  return (
    <>
      <Plot
        label={label}
        across={across}
        up={up}
        count={days.length}
        distance={(row, [at], { x }) => Math.abs(x(days[row]) - at)}
        read={read}
        draw={draw}
      />
      <Legend entries={lines} />
    </>
  );
}
