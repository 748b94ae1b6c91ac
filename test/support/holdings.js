import { fromIso, weekdayOf } from "../../src/common/days.ts";
import { toSeries } from "../../src/data/series.ts";
import { hostOf } from "./chat.js";
import { marketOf } from "./study.js";

const HOLIDAYS = ["2024-03-11", "2024-03-29", "2024-04-08", "2024-04-09", "2024-04-10", "2024-04-11", "2024-04-12"].map(
  fromIso,
);

/** Each close holds from its date on. Like Yahoo's, closes and dividends are already adjusted for the split. */
const PRICES = {
  "^JKSE": { closes: { "2023-01-02": 6000, "2024-01-02": 6600, "2024-03-06": 6666 } },
  BBCA: {
    closes: { "2023-01-02": 2000, "2024-01-02": 2200, "2024-03-05": 2400 },
    splits: [["2024-03-04", 5]],
    dividends: [["2023-06-05", 40]],
  },
  TLKM: { closes: { "2023-01-02": 4000, "2024-03-07": 3800 }, dividends: [["2024-03-07", 100]] },
  ASII: { closes: { "2023-01-02": 5000.37, "2024-01-02": 5000, "2024-03-06": 2000 } },
};

/** A host whose prices can be worked by hand, and end at the close before its clock. `at` sets that, in Jakarta time. */
export function handMadeHost(start = "2024-03-08T18:00") {
  let time;
  const at = (local) => {
    time = Date.parse(`${local}+07:00`);
  };
  at(start);
  const market = marketOf((symbol) => {
    const { closes, splits = [], dividends = [] } = PRICES[symbol] ?? {};
    if (!closes) return undefined;
    const steps = Object.entries(closes).map(([date, close]) => [fromIso(date), close]);
    const last = Math.floor(time / 86_400_000 - 9.5 / 24);
    const days = Array.from({ length: last - steps[0][0] + 1 }, (_, i) => steps[0][0] + i).filter(
      (day) => weekdayOf(day) < 5 && !HOLIDAYS.includes(day),
    );
    const dated = (events) => events.map(([date, amount]) => [fromIso(date), amount]).filter(([day]) => day <= last);
    const pending = splits.reduce((factor, [date, ratio]) => (fromIso(date) > last ? factor * ratio : factor), 1);
    const rows = days.map((day) => ({ day, close: pending * steps.findLast(([from]) => from <= day)[1], volume: 1e7 }));
    const events = {
      splits: dated(splits),
      dividends: dated(dividends).map(([day, amount]) => [day, amount * pending]),
    };
    return { ...toSeries(rows), events };
  });
  return { ...hostOf(market, { now: () => time }), at };
}
