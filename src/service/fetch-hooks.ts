import type { FetchHooks } from "../data/cache/cached-source.ts";
import type { Chat } from "./chat.ts";
import { countNewSymbols } from "./stored/usage.ts";

/** Counts new symbols against the chat, and shows progress. */
export function fetchHooks({ store, host, caller, locale }: Chat): FetchHooks {
  return {
    admit: (symbols) => countNewSymbols(store, host.limits, host.now(), symbols),
    progress: async (done, total) =>
      caller.progress?.(total > 2 ? locale.text("progress-count", { done, total }) : locale.text("progress")),
  };
}
