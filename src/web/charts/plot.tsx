import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Axis, Scale, Tick } from "../../report/charts/plots/axes.ts";
import { usePage } from "../context.ts";

const HEIGHT = 220;
const MARGIN = { left: 44, right: 10, top: 20, bottom: 22 };
export const [TOP, BOTTOM] = [MARGIN.top, HEIGHT - MARGIN.bottom];
const KEYS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -12,
  PageUp: 12,
  Home: -Infinity,
  End: Infinity,
};

export interface Frame {
  x: Scale;
  y: Scale;
  left: number;
  right: number;
}

interface Props {
  label: string;
  across(width: number): Pick<Axis, "onto"> & { ticks: Tick[] };
  up: Axis;
  /** How many points can be read, how far each is from a place on the chart, and what it says. */
  count: number;
  distance(point: number, place: [x: number, y: number], frame: Frame): number;
  read(point: number): string;
  draw(frame: Frame, chosen?: number): ComponentChildren;
}

function useWidth() {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(304);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return { box, width };
}

export const pathOf = (points: readonly (readonly [number, number])[]) =>
  points.map(([x, y], i) => `${i > 0 ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

/** Axes around a drawing whose points are read by finger, mouse or arrow keys. To a screen reader it is a slider over them. */
export function Plot({ label, across, up, count, distance, read, draw }: Props) {
  const { locale } = usePage();
  const { box, width } = useWidth();
  const [wanted, choose] = useState<number>();
  const chosen = wanted === undefined ? undefined : Math.max(0, Math.min(count - 1, wanted));
  const [left, right] = [MARGIN.left, width - MARGIN.right];
  const horizontal = across(right - left);
  const frame = { x: horizontal.onto(left, right), y: up.onto(BOTTOM, TOP), left, right };
  const said = chosen === undefined ? locale.text("page-touch") : read(chosen);

  function point({ clientX, clientY }: PointerEvent): void {
    const { x, y } = (box.current as HTMLElement).getBoundingClientRect();
    const distances = Array.from({ length: count }, (_, i) => distance(i, [clientX - x, clientY - y], frame));
    choose(distances.reduce((best, one, i) => (one < distances[best] ? i : best), 0));
  }

  function step(event: KeyboardEvent): void {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    choose((chosen ?? -1) + KEYS[event.key]);
  }

  return (
    <>
      <p class="reading" aria-hidden="true" data-chosen={chosen !== undefined}>
        {said}
      </p>
      <div
        ref={box}
        class="plot"
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={count - 1}
        aria-valuenow={chosen ?? 0}
        aria-valuetext={said}
        onPointerDown={point}
        onPointerMove={point}
        onKeyDown={step}
      >
        <svg width={width} height={HEIGHT} aria-hidden="true">
          <path
            class="grid"
            d={up.ticks.map(({ value }) => `M${left} ${frame.y(value).toFixed(1)}H${right}`).join("")}
          />
          {up.ticks.map(({ value, label }) => (
            <text key={label} x={left - 6} y={frame.y(value) + 4} class="end">
              {label}
            </text>
          ))}
          {horizontal.ticks.map(({ value, label }) => (
            <text
              key={`x${value}`}
              x={Math.min(frame.x(value), width - 3.2 * label.length)}
              y={HEIGHT - 5}
              class="middle"
            >
              {label}
            </text>
          ))}
          {draw(frame, chosen)}
        </svg>
      </div>
    </>
  );
}

export function Legend({ entries }: { entries: readonly { name: string; pen: string }[] }) {
  return (
    <ul class="legend">
      {entries.map(({ name, pen }) => (
        <li key={name} class={pen}>
          {name}
        </li>
      ))}
    </ul>
  );
}
