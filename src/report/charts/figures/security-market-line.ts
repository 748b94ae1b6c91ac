import { type Chart, frame, type Strip, type Subject } from "../drawing/frame.ts";
import { MARKET_PEN } from "../drawing/theme.ts";
import type { Measured } from "./measured.ts";
import { placeOf, type Risk, riskAndReturn, riskFreeOf } from "./risk-return.ts";

/** The stocks by beta and return. A dot's height above the line is its Jensen's alpha. */
export function securityMarketChart(subject: Subject, result: Measured, notes: Strip[] = []): Chart {
  const { locale } = subject;
  const market = { market: result.marketName };
  const axis = locale.text("chart-axis-beta", market);
  const risk: Risk = { title: axis, format: locale.decimal, unit: 1, digits: 1, ordinary: 1.5, of: ({ beta }) => beta };
  const title = locale.text("chart-security-title");
  const points = [riskFreeOf(result), result.market].map((figures) => placeOf(figures, risk, result));
  const line = { name: locale.text("chart-security-line"), pen: MARKET_PEN, points, endless: true };
  const caption = locale.text("chart-security-caption", market);
  return frame(subject, { name: "security-market-line", title, caption }, [
    ...notes,
    ...riskAndReturn(result, risk, [line], locale),
  ]);
}
