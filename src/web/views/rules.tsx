import { feesValue } from "../../report/abroad.ts";
import { headingOf } from "../../report/heading.ts";
import { modelsHow, modelsTables, rulesOf } from "../../report/replies/models.ts";
import { TimeChart } from "../charts/time-chart.tsx";
import { usePage } from "../context.ts";
import type { RulesView, Shown } from "../engine/shown.ts";
import { LeftOut } from "./left-out.tsx";
import { Card, Heading, Sources, Table, Warnings } from "./parts.tsx";

export function Rules({ shown: { result, fixed, days, values, suggestions } }: { shown: RulesView & Shown }) {
  const { locale } = usePage();
  const [sharpes, risks] = modelsTables(result, locale);
  const title = locale.text("page-rules-growth", { fees: feesValue(result) });
  const lines = [
    ...rulesOf(result, locale).map(({ key, name }, i) => ({ name, pen: `thin pen-${i}`, values: values[key] })),
    { name: result.marketName, pen: "market", values: values.market },
  ];
  return (
    <>
      <Heading
        title={locale.text("models-title", { heading: headingOf({ request: fixed, result }, locale) })}
        result={result}
      />
      <p class="verdict">{locale.note(result.verdict)}</p>
      <LeftOut request={fixed} />
      <Card title={locale.text("chart-models-title")}>
        <Table rows={sharpes} />
        <Table rows={risks} />
        <p class="muted">
          {locale.text("legend-models")} {modelsHow(result, locale)}
        </p>
      </Card>
      <Warnings texts={result.warnings.map(locale.note)} suggestions={suggestions} />
      <Card title={title}>
        <TimeChart label={title} days={days} lines={lines} />
      </Card>
      <Sources result={result} />
    </>
  );
}
