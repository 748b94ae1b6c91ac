import { useState } from "preact/hooks";
import type { Note } from "../../common/note.ts";
import { Problem } from "../../common/problem.ts";
import { callHost } from "../api.ts";
import { usePage } from "../context.ts";
import { initData, mayWrite } from "../telegram.ts";
import { Card } from "./parts.tsx";

export function Share({ command, canSend, hasWorkbook }: { command: string; canSend: boolean; hasWorkbook?: boolean }) {
  const { explorer, locale } = usePage();
  const [outcome, setOutcome] = useState<{ command: string; note?: Note; isPending?: boolean }>();
  const current = outcome?.command === command ? outcome : undefined;

  const doing = (work: () => Promise<Note | undefined>) => async () => {
    if (current?.isPending) return;
    setOutcome({ command, note: { code: "page-loading" }, isPending: true });
    const note = await work().catch((error): Note => (error instanceof Problem ? error.note : { code: "page-broken" }));
    setOutcome({ command, note });
  };
  const copy = doing(async () => {
    const isCopied = await navigator.clipboard?.writeText(command).then(
      () => true,
      () => false,
    );
    return { code: isCopied ? "page-copied" : "page-copy-failed" };
  });
  const send = (action: "run" | "excel") =>
    doing(async () => {
      if (!(await mayWrite())) return { code: "page-no-write" };
      await callHost(initData, "send", { command, action });
      return { code: "page-sent" };
    });
  const download = doing(async () => {
    const { name, bytes } = await explorer.engine.workbook(command, locale.language);
    const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    URL.revokeObjectURL(href);
    return undefined;
  });

  return (
    <Card title={locale.text("page-command")}>
      <code>{command}</code>
      <div class="actions">
        {canSend && (
          <button type="button" class="primary" onClick={send("run")}>
            {locale.text("page-send")}
          </button>
        )}
        {hasWorkbook && (
          <button type="button" onClick={canSend ? send("excel") : download}>
            {locale.text(canSend ? "page-send-workbook" : "page-download")}
          </button>
        )}
        <button type="button" onClick={copy}>
          {locale.text("page-copy")}
        </button>
      </div>
      <p class="muted" aria-live="polite">
        {current?.note && locale.note(current.note)}
      </p>
    </Card>
  );
}
