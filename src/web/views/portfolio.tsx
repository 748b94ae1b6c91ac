import { frontierCaption } from "../../report/frontier.ts";
import { headingOf } from "../../report/heading.ts";
import { afterwardsLine, paperText } from "../../report/replies/optimal.ts";
import { figureRows, fittedLegend, treynorLegend, whyNoPortfolio } from "../../report/replies/parts.ts";
import { rangeText } from "../../report/replies/year-ahead.ts";
import { perYear } from "../../report/yearly.ts";
import { FrontierChart } from "../charts/frontier-chart.tsx";
import { TimeChart } from "../charts/time-chart.tsx";
import { usePage } from "../context.ts";
import type { PortfolioView, Shown } from "../engine/shown.ts";
import { InView } from "./in-view.tsx";
import { LeftOut } from "./left-out.tsx";
import { Card, Heading, Sources, Table, Warnings } from "./parts.tsx";
import { Lots, Weights } from "./weights.tsx";

function Figures({ result, fixed }: PortfolioView) {
  const { locale } = usePage();
  const { portfolio, market, marketName, range, period } = result;
  const heads = [locale.text("column-per-year"), locale.text("column-portfolio"), marketName];
  return (
    <Card title={locale.text("page-figures")}>
      <Table rows={[heads, ...figureRows([portfolio, market], perYear(period.frequency), locale)]} />
      <p class="muted">
        {[fittedLegend(fixed.options, locale), ...treynorLegend([portfolio], locale)].filter(Boolean).join(" ")}
      </p>
      {range && <p>{rangeText(range, period, locale)}</p>}
    </Card>
  );
}

function Growth({ result, growth }: PortfolioView) {
  const { locale } = usePage();
  const market = { market: result.marketName };
  const title = locale.text("chart-growth-title", market);
  return (
    growth && (
      <Card title={title}>
        <TimeChart
          label={title}
          days={growth.days}
          afterwardsFrom={growth.fittedRows}
          lines={[
            { name: locale.text("chart-portfolio"), pen: "main", values: growth.portfolio },
            { name: result.marketName, pen: "market", values: growth.index },
          ]}
        />
        <p class="muted">
          {locale.text("chart-axis-growth")}.{" "}
          {locale.text(result.afterwards ? "chart-fitted-caption" : "chart-untested-caption", market)}
        </p>
      </Card>
    )
  );
}

export function Portfolio({ shown }: { shown: PortfolioView & Shown }) {
  const { locale } = usePage();
  const { result, fixed, suggestions } = shown;
  const paper = paperText(result, perYear(result.period.frequency).root, locale);
  return (
    <>
      <Heading title={headingOf({ request: fixed, result }, locale)} result={result} />
      <p class="verdict">
        {result.why ? whyNoPortfolio(result.why, result, fixed.options, locale) : afterwardsLine(result, locale)}
      </p>
      <InView>
        {result.why ? <LeftOut request={fixed} /> : <Weights {...shown} />}
        <Warnings texts={[...result.warnings.map(locale.note), ...(paper ? [paper] : [])]} suggestions={suggestions} />
      </InView>
      {result.allocation && (
        <InView>
          <Lots {...shown} />
        </InView>
      )}
      {!result.why && (
        <InView>
          <Figures {...shown} />
        </InView>
      )}
      {shown.growth && (
        <InView>
          <Growth {...shown} />
        </InView>
      )}
      <InView>
        <Card title={locale.text("chart-frontier-title")}>
          <FrontierChart {...shown} />
          <p class="muted">{frontierCaption(result, fixed.options, locale)}</p>
        </Card>
      </InView>
      <InView>
        <Sources result={result} />
      </InView>
    </>
  );
}
