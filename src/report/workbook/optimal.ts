import type { OptimalOutcome } from "../../studies/optimal/optimal.ts";
import type { ScreenOutcome } from "../../studies/screen.ts";
import { headingOf } from "../heading.ts";
import type { Locale } from "../locale.ts";
import { estimatesSheet } from "./live/estimates.ts";
import { workbookLayout } from "./live/layout.ts";
import { marketSheet } from "./live/market.ts";
import { portfolioSheet } from "./live/portfolio.ts";
import { returnsSheet } from "./live/returns.ts";
import { ruleSheets } from "./live/rule-sheets.ts";
import { screenSheet } from "./live/screen.ts";
import { answerRows } from "./live/summary.ts";
import { extentOf } from "./parts/limits.ts";
import { selectionSheet } from "./parts/selection.ts";
import { pricesSheet } from "./parts/series.ts";
import { summarySheet } from "./parts/summary.ts";
import { withoutFormulas } from "./xlsx/sheet.ts";
import { writeXlsx } from "./xlsx/write.ts";

const isScreen = (outcome: OptimalOutcome): outcome is ScreenOutcome => "funnel" in outcome.result;

function funnelText({ result }: ScreenOutcome, locale: Locale): string {
  const { normal, ...counts } = result.funnel;
  return normal === null ? locale.text("funnel-untested", counts) : locale.text("funnel", { ...counts, normal });
}

/** For `/optimal` and `/screen`: formulas from the prices to the weights and indices, unless it is too large. */
export function optimalWorkbook(outcome: OptimalOutcome | ScreenOutcome, locale: Locale): Uint8Array {
  const { request, result, panel, fit } = outcome;
  const { options } = request;
  const screen = isScreen(outcome) ? outcome : undefined;
  const shape = { stocks: panel.symbols.length, returns: panel.market.length, options, screened: Boolean(screen) };
  const layout = workbookLayout(shape, locale);
  const extent = extentOf([panel], locale);
  const live = extent.returns;

  const rule = ruleSheets(layout, panel.symbols, result.stocks, fit, locale, live);
  const fixed = [
    ...rule.fixed,
    screen !== undefined && options.normal !== "off" && locale.text("book-fixed-normality"),
  ];
  const summary = {
    title: headingOf({ request, result }, locale),
    result,
    body: answerRows(layout, outcome, screen && funnelText(screen, locale), locale),
    about: live
      ? [locale.text("book-live"), locale.text("book-fixed-summary"), ...fixed]
      : [locale.text("book-values"), extent.note],
  };
  const sheets = [
    summarySheet(summary, locale),
    portfolioSheet(layout, outcome, locale),
    ...rule.sheets,
    screen && screenSheet(layout, screen, locale),
    estimatesSheet(layout, outcome, rule.weightCell, locale),
    marketSheet(layout, outcome, locale),
    live ? returnsSheet(layout, outcome, locale) : undefined,
    extent.prices ? pricesSheet(layout.prices.name, panel, result.marketName, locale) : undefined,
    selectionSheet(outcome, locale),
  ].filter((sheet) => sheet !== undefined);
  return writeXlsx(live ? sheets : sheets.map(withoutFormulas));
}
