import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { localeFor } from "../report/locale.ts";
import { PageContext, usePage } from "./context.ts";
import { Dock } from "./controls/dock.tsx";
import type { Explorer, State } from "./explorer.ts";
import { IsMoving } from "./views/in-view.tsx";
import { Result } from "./views/result.tsx";
import { Broken, Loading } from "./views/states.tsx";

const TABS = ["optimal", "sharpe", "models", "holdings"] as const;

const MOMENT = 250;

function Header({ request, shown }: Pick<State, "request" | "shown">) {
  const { explorer, locale } = usePage();
  const other = locale.language === "en" ? "id" : "en";
  const current = shown?.view === "stocks" && request?.command === shown.request?.command ? "sharpe" : request?.command;
  const open = (command: string) => {
    explorer.change(({ sides, options }) => ({ command, sides: sides.slice(0, 1), options }));
    scrollTo(0, 0);
  };
  return (
    <header>
      <nav aria-label={locale.text("page-views")}>
        {TABS.map((command) => (
          <button
            type="button"
            key={command}
            aria-current={command === current && "page"}
            onClick={() => open(command)}
          >
            {locale.text(`page-tab-${command}`)}
          </button>
        ))}
      </nav>
      <button
        type="button"
        class="language"
        lang={other}
        aria-label={`${other.toUpperCase()}: ${locale.text(`language-${other}`)}`}
        onClick={() => explorer.speak(other)}
      >
        {other.toUpperCase()}
      </button>
    </header>
  );
}

/** Whether the value has stood unchanged for a moment. */
function useIsSteady(value: unknown): boolean {
  const [steady, setSteady] = useState<{ value: unknown }>();
  useEffect(() => {
    const timer = setTimeout(() => setSteady({ value }), MOMENT);
    return () => clearTimeout(timer);
  }, [value]);
  return steady !== undefined && steady.value === value;
}

export function App({ explorer }: { explorer: Explorer }) {
  const [state, setState] = useState(explorer.state);
  useLayoutEffect(() => {
    explorer.onChange = setState;
    setState(explorer.state);
  }, [explorer]);
  const { language, choices, request, shown, isBusy, progress, isBroken } = state;
  const page = useMemo(() => ({ explorer, locale: localeFor(language) }), [explorer, language]);
  useLayoutEffect(() => document.documentElement.setAttribute("lang", language), [language]);
  const isMoving = !useIsSteady(shown);
  const isLate = useIsSteady(isBusy ? (shown ?? true) : false) && isBusy;
  // A reload or a copied link opens on the same result. Safari refuses more than a few such changes a second.
  useLayoutEffect(() => {
    if (shown && !isMoving)
      history.replaceState(null, "", `?q=${encodeURIComponent(shown.command).replace("%2F", "/")}${location.hash}`);
  }, [shown, isMoving]);
  // A move of a control redraws the controls at once, and the result only when there is a new one.
  const result = useMemo(() => shown && choices && <Result shown={shown} choices={choices} />, [shown, choices]);
  const { text } = page.locale;
  const status = progress && progress.total > 2 ? text("page-fetching", progress) : text("page-loading");

  return (
    <PageContext.Provider value={page}>
      <Header request={request} shown={shown} />
      <main class="stack" aria-busy={isBusy || isMoving} data-late={isLate} data-command={shown?.command}>
        <IsMoving.Provider value={isMoving}>{isBroken ? <Broken /> : (result ?? <Loading />)}</IsMoving.Provider>
      </main>
      <p class="status" role="status">
        {isLate && status}
      </p>
      {choices && request && choices.studies[request.command] && request.sides.length === 1 && (
        <Dock request={request} choices={choices} shown={shown} />
      )}
    </PageContext.Provider>
  );
}
