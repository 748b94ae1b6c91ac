import { usePage } from "../context.ts";
import type { ProblemView, Shown } from "../engine/shown.ts";
import { LeftOut } from "./left-out.tsx";
import { OtherOptions } from "./other-options.tsx";
import { Suggestions } from "./parts.tsx";

/** The outline of a result, so that nothing jumps when it comes. */
export function Loading() {
  return (
    <>
      <div class="heading">
        <h1>Bobot</h1>
      </div>
      <div class="card outline" />
      <div class="card outline tall" />
    </>
  );
}

export function Empty() {
  const { locale } = usePage();
  return (
    <div class="card state">
      <h1>{locale.text("page-empty-title")}</h1>
      <p>{locale.text("page-empty")}</p>
    </div>
  );
}

export function Broken() {
  const { explorer, locale } = usePage();
  // Offline, a reload would lose the result that still works.
  const earlier = !navigator.onLine && explorer.state.shown?.command;
  return (
    <div class="card state" role="alert">
      <h1>{locale.text(earlier ? "page-offline-title" : "page-problem-title")}</h1>
      <p>{locale.text(earlier ? "page-offline-part" : "page-broken")}</p>
      <div class="actions">
        <button type="button" class="primary" onClick={() => (earlier ? explorer.type(earlier) : location.reload())}>
          {locale.text(earlier ? "page-back" : "page-reload")}
        </button>
      </div>
    </div>
  );
}

export function Refusal({ shown: { note, details, mayPass, suggestions, request } }: { shown: ProblemView & Shown }) {
  const { explorer, locale } = usePage();
  const title =
    note.code === "page-offline"
      ? "page-offline-title"
      : note.code === "holdings-none"
        ? "button-holdings"
        : "page-problem-title";
  return (
    <div class="card state" role="alert">
      <h1>{locale.text(title)}</h1>
      {note.code === "holdings-none" && <p>{locale.text("page-record-in-chat")}</p>}
      {[note, ...details].map(locale.note).map((text) => (
        <p key={text}>{text}</p>
      ))}
      <Suggestions suggestions={note.code === "holdings-none" ? [] : suggestions}>
        {mayPass && (
          <button type="button" class="primary" onClick={() => explorer.retry()}>
            {locale.text("offer-retry")}
          </button>
        )}
      </Suggestions>
      <LeftOut request={request} />
      <OtherOptions request={request} />
    </div>
  );
}
