import type { ComponentChildren } from "preact";
import { measuredLine, namesLine } from "../../report/abroad.ts";
import { filesLine } from "../../report/replies/parts.ts";
import { formatRequest } from "../../request/format.ts";
import type { Suggestion } from "../../request/suggestion.ts";
import type { Denominated } from "../../sample/foreign.ts";
import type { BaseResult } from "../../studies/result.ts";
import { usePage } from "../context.ts";

export function Heading({ title, result }: { title: string; result?: Partial<Denominated> & { demo: boolean } }) {
  const { locale } = usePage();
  const measured = result && measuredLine(result, locale);
  return (
    <div class="heading">
      <h1>{title}</h1>
      {measured && <p>{measured}</p>}
      <p class="muted">{locale.text("not-advice")}</p>
      {result?.demo && <p class="demo">{locale.text("demo-label")}</p>}
    </div>
  );
}

export function Card({ title, children }: { title?: string; children: ComponentChildren }) {
  return (
    <section class="card">
      {title && <h2>{title}</h2>}
      {children}
    </section>
  );
}

/** The first row and the first column are headings. */
export function Table({ rows: [heads, ...rows] }: { rows: readonly (readonly string[])[] }) {
  return (
    <table>
      <thead>
        <tr>
          {[...heads.entries()].map(([column, head]) => (
            <th key={column} scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {[...cells.entries()].map(([column, cell]) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Suggestions({
  suggestions = [],
  children,
}: {
  suggestions?: Suggestion[];
  children?: ComponentChildren;
}) {
  const { explorer, locale } = usePage();
  if (suggestions.length === 0 && !children) return null;
  return (
    <div class="actions">
      {children}
      {[...suggestions.entries()].map(([i, { request, label }]) => (
        <button type="button" key={i} onClick={() => explorer.type(formatRequest(request))}>
          {label ? locale.note(label) : formatRequest(request)}
        </button>
      ))}
    </div>
  );
}

/** Warnings are never folded away, and their cures stand with them. */
export function Warnings({ texts, suggestions }: { texts: readonly string[]; suggestions?: Suggestion[] }) {
  if (texts.length === 0) return <Suggestions suggestions={suggestions} />;
  return (
    <section class="card warnings">
      {[...texts.entries()].map(([i, text]) => (
        <p key={i}>⚠ {text}</p>
      ))}
      <Suggestions suggestions={suggestions} />
    </section>
  );
}

export function Notes({ lines }: { lines: readonly string[] }) {
  const { locale } = usePage();
  return (
    lines.length > 0 && (
      <details class="card">
        <summary>{locale.text("notes-title")}</summary>
        <ul>
          {[...lines.entries()].map(([i, line]) => (
            <li key={i}>{line}</li>
          ))}
        </ul>
      </details>
    )
  );
}

/** Where a result's prices came from, and its notes. */
export function Sources({ result }: { result: BaseResult }) {
  const { locale } = usePage();
  const [names, files] = [namesLine(result, locale), filesLine(result.files, locale)];
  return (
    <>
      {names && <p class="muted aside">{names}</p>}
      {files && <p class="muted aside">{files}</p>}
      <Notes lines={result.notes.map(locale.note)} />
    </>
  );
}
