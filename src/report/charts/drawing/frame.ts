import type { Request, Side } from "../../../request/request.ts";
import type { Denominated } from "../../../sample/foreign.ts";
import type { BaseResult } from "../../../studies/result.ts";
import { measuredLine, namesLine } from "../../abroad.ts";
import { heading, ruleLabel } from "../../heading.ts";
import type { Locale } from "../../locale.ts";
import { element, level, rectangle, type TextStyle, text } from "./svg.ts";
import { COLOUR, FONT_FAMILY, GRID_PEN, LEFT, RIGHT, SIZE, WIDTH } from "./theme.ts";
import { shorten, wrap } from "./typeset.ts";

export interface Chart {
  /** A file's stem, in ASCII. */
  name: string;
  /** How to read it, in plain text. */
  caption: string;
  svg: string;
}

/** A strip of the chart, as wide as it, that draws itself downwards from `top`. */
export type Strip = (top: number) => { svg: string; bottom: number };

/** What the charts of one result have in common. */
export interface Subject {
  locale: Locale;
  headings: string[];
  measured?: Denominated;
  demo: boolean;
  /** The series that came from the user's files. */
  fromFiles: string[];
}

const GAP = 20;
const LONGEST_LIST_NAME = 400;

export function chartHeading(side: Side, period: BaseResult["period"], locale: Locale, label: string): string {
  const lists = side.lists.map((list) => ({ ...list, name: shorten(list.name, SIZE.heading, LONGEST_LIST_NAME) }));
  return heading({ ...side, lists }, period, locale, label);
}

export function subjectOf({ request, result }: { request: Request; result: BaseResult }, locale: Locale): Subject {
  const headings = [chartHeading(request.sides[0], result.period, locale, ruleLabel(request.options, locale))];
  return { locale, headings, measured: result, demo: result.demo, fromFiles: Object.keys(result.files) };
}

function stack(blocks: readonly Strip[], gap: number): Strip {
  return (top) => {
    let [svg, bottom] = ["", top - gap];
    for (const block of blocks) {
      const drawn = block(bottom + gap);
      svg += drawn.svg;
      bottom = drawn.bottom;
    }
    return { svg, bottom };
  };
}

export function paragraph(words: string, style: TextStyle = { colour: COLOUR.muted }): Strip {
  const { size = SIZE.small } = style;
  const lines = wrap(words, size, RIGHT - LEFT);
  const leading = size * 1.35;
  return (top) => ({
    svg: lines.map((one, i) => text(one, [LEFT, top + (i + 0.5) * leading], style)).join(""),
    bottom: top + lines.length * leading,
  });
}

function footer({ locale, measured, demo, fromFiles }: Subject): Strip {
  const names = measured && namesLine(measured, locale, 8);
  const rule: Strip = (top) => ({ svg: level(top, LEFT, RIGHT, GRID_PEN), bottom: top + 16 });
  const lines = [
    ...(demo ? [locale.text("demo-label")] : []),
    ...(names ? [names] : []),
    ...(fromFiles.length > 0 ? [locale.text("chart-from-files", { symbols: { list: fromFiles, most: 4 } })] : []),
    locale.text("not-advice"),
  ];
  return stack([rule, ...lines.map((words) => paragraph(words))], 0);
}

/** Sets the blocks between the title and the small print. The chart is as tall as they need. */
export function frame(subject: Subject, about: { name: string; title: string; caption: string }, body: Strip[]): Chart {
  const title = paragraph(about.title, { size: SIZE.title, bold: true });
  const measured = subject.measured && measuredLine(subject.measured, subject.locale);
  const headings = [...subject.headings, ...(measured ? [measured] : [])].map((words) =>
    paragraph(words, { size: SIZE.heading, colour: COLOUR.muted }),
  );
  const { svg, bottom } = stack([stack([title, ...headings], 0), ...body, footer(subject)], GAP)(32);
  const height = Math.ceil(bottom + 28);
  const canvas = { xmlns: "http://www.w3.org/2000/svg", width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}` };
  const paper = rectangle({ left: 0, top: 0, right: WIDTH, bottom: height }, COLOUR.paper);
  return {
    name: about.name,
    caption: about.caption,
    svg: element("svg", { ...canvas, "font-family": FONT_FAMILY, "stroke-linejoin": "round" }, paper + svg),
  };
}
