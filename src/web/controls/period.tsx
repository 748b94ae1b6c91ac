import { useState } from "preact/hooks";
import type { DateRange, Month } from "../../common/days.ts";
import { firstDayOf, lastDayOf, monthOf, toIso } from "../../common/days.ts";
import { withRange } from "../../request/request.ts";
import { usePage } from "../context.ts";
import { Slider } from "./slider.tsx";

/** One end pushes the other, to keep so many months between them. */
const LEAST_GAP = 2;

export function PeriodSliders({ asked, possible }: { asked: DateRange; possible: DateRange }) {
  const { explorer, locale } = usePage();
  const [first] = useState(asked);
  const [from, to] = [monthOf(asked.from), monthOf(asked.to)];
  const [min, max] = [Math.min(monthOf(possible.from - 1) + 1, monthOf(first.from)), monthOf(possible.to)];
  const move = (start: Month, end: Month) =>
    explorer.change((request) => withRange(request, { from: firstDayOf(start), to: lastDayOf(end) }));
  const name = (month: Month) => locale.month(toIso(firstDayOf(month)));
  return (
    <div class="period">
      <Slider
        label={locale.text("page-from")}
        text={name(from)}
        value={from}
        min={min}
        max={max}
        onMove={(month) => move(Math.min(month, max - LEAST_GAP), Math.min(max, Math.max(to, month + LEAST_GAP)))}
      />
      <Slider
        label={locale.text("page-to")}
        text={name(to)}
        value={to}
        min={min}
        max={max}
        onMove={(month) => move(Math.max(min, Math.min(from, month - LEAST_GAP)), Math.max(month, min + LEAST_GAP))}
      />
    </div>
  );
}
