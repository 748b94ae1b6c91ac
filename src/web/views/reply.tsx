import type { ComponentChildren } from "preact";
import type { Block, Inline, Line, Message } from "../../report/message.ts";
import type { Suggestion } from "../../request/suggestion.ts";
import { TimeChart } from "../charts/time-chart.tsx";
import { usePage } from "../context.ts";
import type { HoldingsView } from "../engine/shown.ts";
import { Card, Heading, Notes, Table, Warnings } from "./parts.tsx";

const wordsOf = (line: Line) =>
  [line]
    .flat()
    .map((part: Inline) => (typeof part === "string" ? part : Object.values(part)[0]))
    .join("");
const linesOf = (block: Block) => ("table" in block ? [] : block.flatMap((line) => (line ? [line] : [])));
const isWarning = (line: Line) => wordsOf(line).startsWith("⚠ ");

function Part({ block }: { block: Block }) {
  if ("table" in block) return block.rows ? <Table rows={block.rows} /> : <pre>{block.table}</pre>;
  return [...linesOf(block).entries()].map(
    ([i, line]) =>
      !isWarning(line) && (
        <p key={i}>{typeof line === "object" && "bold" in line ? <b>{line.bold}</b> : wordsOf(line)}</p>
      ),
  );
}

/** A reply as the chat has it: its first line is the title. */
export function Reply({
  message,
  suggestions,
  children,
}: {
  message: Message;
  suggestions?: Suggestion[];
  children?: ComponentChildren;
}) {
  const { locale } = usePage();
  const [first, ...rest] = message.blocks.flatMap((block) => (block ? [block] : []));
  const [title, ...lead] = linesOf(first).map(wordsOf);
  const demo = locale.text("demo-label");
  const verdict = lead.filter((line) => line !== demo).join(" ");
  const warnings = rest.flatMap(linesOf).filter(isWarning);
  return (
    <>
      <Heading title={title} result={{ demo: lead.includes(demo) }} />
      {verdict && <p class="verdict">{verdict}</p>}
      <Card>
        {[...rest.entries()].map(([i, block]) => (
          <Part key={i} block={block} />
        ))}
      </Card>
      <Warnings texts={warnings.map((line) => wordsOf(line).slice(2))} suggestions={suggestions} />
      {children}
      <Notes lines={message.notes?.lines ?? []} />
    </>
  );
}

export function Holdings({
  shown: { message, days, value, putIn, index, marketName, currency },
}: {
  shown: HoldingsView;
}) {
  const { locale } = usePage();
  const title = locale.text("holdings-chart-value");
  const lines = [
    { name: title, pen: "main", values: value },
    { name: locale.text("holdings-chart-put-in"), pen: "thin pen-1", values: putIn },
    ...(index ? [{ name: marketName, pen: "market", values: index }] : []),
  ];
  return (
    <Reply message={message}>
      {days.length > 1 && (
        <Card title={title}>
          <TimeChart label={title} days={days} lines={lines} currency={currency} />
          <p class="muted">{locale.text("holdings-chart-caption", { market: marketName })}</p>
        </Card>
      )}
    </Reply>
  );
}
