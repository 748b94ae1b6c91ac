import { usePage } from "../context.ts";
import type { Choices, Shown } from "../engine/shown.ts";
import { InView } from "./in-view.tsx";
import { OtherOptions } from "./other-options.tsx";
import { Portfolio } from "./portfolio.tsx";
import { Holdings, Reply } from "./reply.tsx";
import { Rules } from "./rules.tsx";
import { Share } from "./share.tsx";
import { Empty, Refusal } from "./states.tsx";
import { Stocks } from "./stocks.tsx";

export function Result({ shown, choices }: { shown: Shown & { command: string }; choices: Choices }) {
  const { locale } = usePage();
  if (shown.view === "problem") return <Refusal shown={shown} />;
  if (shown.view === "empty") return <Empty />;
  return (
    <>
      <OtherOptions request={shown.request} />
      {shown.view === "portfolio" && <Portfolio shown={shown} />}
      {shown.view === "stocks" && <Stocks shown={shown} />}
      {shown.view === "rules" && <Rules shown={shown} />}
      {shown.view === "holdings" && <Holdings shown={shown} />}
      {shown.view === "reply" && <Reply message={shown.message} suggestions={shown.suggestions} />}
      <InView>
        <Share command={shown.command} canSend={choices.canSend} hasWorkbook={shown.hasWorkbook} />
      </InView>
      {choices.failure && <p class="muted aside">{locale.note(choices.failure)}</p>}
    </>
  );
}
