import { readFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-wasm";
import { localeFor } from "../../src/report/locale.ts";

const installed = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url));

export const assets = {
  wasm: installed("@resvg/resvg-wasm/index_bg.wasm"),
  fonts: ["400Regular", "600SemiBold"].map((name) => installed(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`)),
};

/** An outcome's charts, by name. */
export async function chartsOf(outcome, language = "en") {
  return Object.fromEntries((await outcome.charts(localeFor(language))).map((chart) => [chart.name, chart]));
}

const textElements = (svg) => svg.match(/<text .*?<\/text>/g) ?? [];
const attribute = (tag, name) => Number(tag.match(new RegExp(` ${name}="([^"]*)"`))[1]);
const wordsOf = (tag) => tag.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

export const textsOf = (svg) => textElements(svg).map(wordsOf);

function pointsOf(tag) {
  if (tag.startsWith("<circle")) return [[attribute(tag, "cx"), attribute(tag, "cy")]];
  const numbers = tag
    .match(/ d="([^"]*)"/)[1]
    .match(/-?[\d.]+/g)
    .map(Number);
  return numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
}

/** The box of each text's glyph outlines, as resvg lays them out. A rasteriser must have started resvg. */
export function glyphBoxes(svg) {
  const elements = textElements(svg).map((tag) => tag.replace(/ (stroke|paint)[\w-]*="[^"]*"/g, ""));
  const source = `${svg.match(/<svg[^>]*>/)[0]}${elements.join("")}</svg>`;
  const drawing = new Resvg(source, { font: { fontBuffers: assets.fonts } });
  const outlines = drawing.toString().match(/<path[^>]*>/g);
  drawing.free();
  if (outlines.length !== elements.length) throw new Error("Some text has no outline");
  return outlines.map((outline, i) => {
    const points = pointsOf(outline);
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    const edges = { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
    return { words: wordsOf(elements[i]), size: attribute(elements[i], "font-size"), ...edges };
  });
}

/** The contents of every mark with this name, in the order drawn. */
function marks(svg, name) {
  return [...svg.matchAll(/<g aria-label="([^"]*)">(.*?)<\/g>/g)]
    .filter((found) => found[1] === name)
    .map((found) => found[2]);
}

export const barWidths = (svg, name) => marks(svg, name).map((bar) => attribute(bar, "width"));
export const pixelsOf = (svg, name, pane = 0) => pointsOf(marks(svg, name)[pane]);

/** Turns pixels into values as a reader would: from the first and last labelled grid lines of an English chart. */
export function readAxis(svg, axis, { pane = 0, log = false } = {}) {
  const ticks = [...marks(svg, axis)[pane].matchAll(/(<path[^>]*>)(<text.*?<\/text>)/g)].map(([, line, label]) => {
    const words = wordsOf(label);
    const value = Number(words.replace("−", "-").replace(/[,%]/g, "")) / (words.endsWith("%") ? 100 : 1);
    return { pixel: pointsOf(line)[0][axis === "x" ? 0 : 1], value: log ? Math.log(value) : value };
  });
  const [first, last] = [ticks[0], ticks.at(-1)];
  return (pixel) => {
    const value = first.value + ((pixel - first.pixel) * (last.value - first.value)) / (last.pixel - first.pixel);
    return log ? Math.exp(value) : value;
  };
}

/** Where a scatter's marker is, in the units of its axes. */
export function readDot(svg, name) {
  const corners = pixelsOf(svg, name);
  return ["x", "y"].map((axis, i) => readAxis(svg, axis)(corners.reduce((sum, at) => sum + at[i], 0) / corners.length));
}

export function readLine(svg, name, options = { log: true }) {
  const read = readAxis(svg, "y", options);
  return pixelsOf(svg, name, options.pane).map(([, y]) => read(y));
}
