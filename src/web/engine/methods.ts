import { Problem } from "../../common/problem.ts";
import type { Language } from "../../report/locale.ts";
import type { FileAttachment } from "../../service/reply.ts";
import { callHost } from "../api.ts";
import { loadMessages, MESSAGES } from "../messages.ts";
import { choicesOf } from "./choices.ts";
import type { Progress } from "./remote-data.ts";
import { openSession, type Session } from "./session.ts";
import { show } from "./show.ts";

/** What the page can ask of the engine. `open` comes first, and is called again to get over a failure. */
export function engineMethods(progress: Progress) {
  let session: Session | undefined;

  async function chatIn(language: Language) {
    if (!session) throw new Error("The engine has not been opened");
    if (MESSAGES[language].length === 0) await loadMessages(language);
    return { session, chat: session.chat(language) };
  }

  return {
    async open(initData: string) {
      session?.forgetFailures();
      if (!session || session.failure) session = await openSession((...call) => callHost(initData, ...call), progress);
      return choicesOf(session);
    },

    async show(command: string, language: Language) {
      const { session, chat } = await chatIn(language);
      return show(session, chat, command);
    },

    async workbook(command: string, language: Language): Promise<FileAttachment> {
      const { respondToPress } = await import("../../service/respond.ts");
      const { chat } = await chatIn(language);
      await loadMessages(language, "rest");
      const [file] = (await respondToPress(chat, { action: "excel", command, lists: [] })).attachments ?? [];
      if (!file || !("bytes" in file)) throw new Problem("page-bad-call");
      return file;
    },
  };
}

export type Engine = ReturnType<typeof engineMethods>;

export interface Call {
  id: number;
  method: keyof Engine;
  args: unknown[];
}

/** `took` is the engine's own milliseconds. */
export type Notice = { id: number; value?: unknown; failed?: true; took: number } | { done: number; total: number };
