import { type ComponentChildren, Fragment } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { DateRange } from "../../common/days.ts";
import { toIso } from "../../common/days.ts";
import { HOME } from "../../common/exchanges.ts";
import { ruleLabel, stocksLabel } from "../../report/heading.ts";
import type { Request } from "../../request/request.ts";
import { goalOf } from "../../request/rules.ts";
import { usePage } from "../context.ts";
import type { Choices, Shown } from "../engine/shown.ts";
import { LimitSlider, limitText } from "./limits.tsx";
import { PeriodSliders } from "./period.tsx";
import { goalName, RulePicker } from "./rule.tsx";
import { StockPicker } from "./stocks.tsx";

interface Control {
  name: "stocks" | "period" | "rule" | "max" | "top" | "capital";
  value: string;
  /** None where the view or the rule does not take it. */
  panel?: ComponentChildren;
}

/** `2020–2023`, or `03/20–06/23`. */
function shortPeriod({ from, to }: DateRange): string {
  const ends = [from, to].map(toIso);
  const isYears = ends[0].endsWith("-01-01") && ends[1].endsWith("-12-31");
  return [...new Set(ends.map((iso) => (isYears ? iso.slice(0, 4) : `${iso.slice(5, 7)}/${iso.slice(2, 4)}`)))].join(
    "–",
  );
}

/** On a phone the controls stay under the thumb, one open at a time. A wide screen has them all beside the result. */
export function Dock({ request, choices, shown }: { request: Request; choices: Choices; shown?: Shown }) {
  const { locale } = usePage();
  const [open, setOpen] = useState<Control["name"] | undefined>("period");
  useLayoutEffect(() => {
    if (shown?.view === "empty") setOpen("stocks");
  }, [shown]);
  const { period, currency = HOME.currency } = shown ?? {};
  const { options, sides, command } = request;
  const { options: taken, latestOnly } = choices.studies[command];
  const asked = sides[0].period?.kind === "range" ? sides[0].period : period?.asked;

  const controls: Control[] = [
    {
      name: "stocks",
      value: stocksLabel(sides[0], locale) || "–",
      panel: <StockPicker request={request} choices={choices} />,
    },
    {
      name: "period",
      value: asked ? shortPeriod(asked) : "–",
      panel: asked && period && !latestOnly && <PeriodSliders asked={asked} possible={period.possible} />,
    },
    {
      name: "rule",
      value: ruleLabel(options, locale) || goalName("sharpe", locale),
      panel: taken.includes("goal") && <RulePicker options={options} />,
    },
    ...(["max", "top", "capital"] as const).map((name) => ({
      name,
      value: limitText(name, options[name], currency, locale),
      panel: taken.includes(name) && (name !== "top" || goalOf(options).takes.includes(name)) && (
        <LimitSlider limit={name} value={options[name]} currency={currency} />
      ),
    })),
  ];
  const usable = controls.filter(
    ({ name, panel }) => panel || (name === "period" && latestOnly) || (name === "top" && taken.includes(name)),
  );

  return (
    <aside aria-label={locale.text("page-controls")}>
      {usable.map(({ name, value, panel }) => (
        <Fragment key={name}>
          <button
            type="button"
            class="control"
            aria-expanded={open === name}
            aria-controls={`panel-${name}`}
            onClick={() => setOpen(open === name ? undefined : name)}
          >
            <span>{locale.text(`page-control-${name}`)}</span> <b>{panel || name === "period" ? value : "–"}</b>
          </button>
          <div id={`panel-${name}`} class="panel" data-open={open === name}>
            {panel || <p class="muted">{(name === "top" || latestOnly) && locale.text("page-not-taken")}</p>}
          </div>
        </Fragment>
      ))}
    </aside>
  );
}
