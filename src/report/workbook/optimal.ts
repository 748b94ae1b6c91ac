import type { OptimalOutcome } from "../../studies/optimal.ts";
import type { ScreenOutcome } from "../../studies/screen.ts";
import { heading } from "../heading.ts";
import type { Writer } from "../language.ts";
import { cutoffSheet } from "./live/cutoff.ts";
import { estimatesSheet } from "./live/estimates.ts";
import { layOut } from "./live/layout.ts";
import { marketSheet } from "./live/market.ts";
import { portfolioSheet } from "./live/portfolio.ts";
import { returnsSheet } from "./live/returns.ts";
import { screenSheet } from "./live/screen.ts";
import { answerRows } from "./live/summary.ts";
import { workOut } from "./live/workings.ts";
import { extentOf } from "./parts/limits.ts";
import { pricesSheet } from "./parts/series.ts";
import { summarySheet } from "./parts/summary.ts";
import { withoutFormulas } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const isScreen = (outcome: OptimalOutcome): outcome is ScreenOutcome => "funnel" in outcome.result;

function funnelText({ result }: ScreenOutcome, writer: Writer): string {
  const { normal, ...counts } = result.funnel;
  return normal === null ? writer.text("funnel-untested", counts) : writer.text("funnel", { ...counts, normal });
}

/** For `/optimal` and `/screen`: formulas from the prices to the weights and indices, unless it is too large. */
export function optimalWorkbook(outcome: OptimalOutcome | ScreenOutcome, writer: Writer): Uint8Array {
  const { request, result, panel, fit } = outcome;
  const { options } = request;
  const screen = isScreen(outcome) ? outcome : undefined;
  const shape = { stocks: panel.symbols.length, returns: panel.market.length, options, screened: Boolean(screen) };
  const layout = layOut(shape, writer);
  const workings = workOut(panel.symbols, result.stocks, fit, options);
  const extent = extentOf([panel], writer);
  const live = extent.returns;

  const fixed = [
    writer.text(layout.paper ? "book-fixed-order-paper" : "book-fixed-order"),
    options.max !== undefined && writer.text("book-fixed-cap"),
    screen !== undefined && options.normal !== "off" && writer.text("book-fixed-normality"),
  ];
  const summary = {
    title: heading(request.sides[0], result.period, writer),
    result,
    body: answerRows(layout, outcome, screen && funnelText(screen, writer), writer),
    about: live
      ? [writer.text("book-live"), writer.text("book-fixed-summary"), ...fixed]
      : [writer.text("book-values"), extent.note],
  };
  const sheets = [
    summarySheet(summary, writer),
    portfolioSheet(layout, outcome, writer),
    cutoffSheet(layout, workings, live ? fixed : [], writer),
    screen && screenSheet(layout, screen, writer),
    estimatesSheet(layout, outcome, workings, writer),
    marketSheet(layout, outcome, writer),
    live ? returnsSheet(layout, outcome, writer) : undefined,
    extent.prices ? pricesSheet(layout.prices.name, panel, result.marketName, writer) : undefined,
  ].filter((sheet) => sheet !== undefined);
  return writeXlsx(live ? sheets : sheets.map(withoutFormulas));
}
