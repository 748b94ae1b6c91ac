import { useState } from "preact/hooks";
import { HOME } from "../../common/exchanges.ts";
import { currencySign } from "../../report/formats.ts";
import type { Locale } from "../../report/locale.ts";
import { usePage } from "../context.ts";
import { Slider } from "./slider.tsx";

export type Limit = "max" | "top" | "capital";

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1);

/** Where each slider can stand. Infinity and 0 stand for no limit and no capital. */
function stopsOf(limit: Limit, currency: string): number[] {
  if (limit === "max") return [...upTo(50).slice(1), 60, 70, 80, 90].map((percent) => percent / 100).concat(Infinity);
  if (limit === "top") return [...upTo(30), Infinity];
  const least = currency === "IDR" ? 1e6 : 100;
  return [
    0,
    ...[1, 10, 100, 1000].flatMap((power) => [1, 1.5, 2, 3, 5, 7.5].map((step) => step * power * least)),
    1e4 * least,
  ];
}

export function limitText(limit: Limit, value: number | undefined, currency: string, locale: Locale): string {
  if (value === undefined) return locale.text(`page-unset-${limit}`);
  if (limit === "capital") return currencySign(currency) + locale.shortAmount(value).replace(/[.,]0(?=\D)/, "");
  return `≤ ${limit === "max" ? locale.percent(value).replace(/[.,]0%/, "%") : value}`;
}

export function LimitSlider({ limit, value, currency }: { limit: Limit; value?: number; currency: string }) {
  const { explorer, locale } = usePage();
  // A value that came with the command stays a stop, so that the others do not shift under the finger.
  const [first] = useState(value);
  const present = value ?? (limit === "capital" ? 0 : Infinity);
  const stops = [...new Set([...stopsOf(limit, currency), first ?? present, present])].sort((a, b) => a - b);
  const move = (stop: number) =>
    explorer.choose({
      [limit]: stop > 0 && stop < Infinity ? stop : undefined,
      ...(limit === "capital" && currency !== HOME.currency && { currency }),
    });
  return (
    <Slider
      label={locale.text(`page-slider-${limit}`)}
      text={limitText(limit, value, currency, locale)}
      value={stops.indexOf(present)}
      max={stops.length - 1}
      onMove={(position) => move(stops[position])}
    />
  );
}
