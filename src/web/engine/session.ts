import { fromJsonBytes } from "../../common/bytes.ts";
import type { Exchange } from "../../common/exchanges.ts";
import { Problem } from "../../common/problem.ts";
import { memoryStore } from "../../common/store.ts";
import { builtInReference } from "../../data/reference/built-in.ts";
import { NO_RENEWALS, renewed } from "../../data/reference/renewals.ts";
import type { Language } from "../../report/locale.ts";
import { Chat } from "../../service/chat.ts";
import type { PageProfile } from "../../service/page/protocol.ts";
import type { RecordedTrade } from "../../service/stored/ledger.ts";
import { readLedger, writeLedger } from "../../service/stored/ledger.ts";
import { changeProfile } from "../../service/stored/profile.ts";
import { NO_LIMITS } from "../../service/stored/usage.ts";
import type { CallHost, Progress } from "./remote-data.ts";
import { remoteFile, remoteSource } from "./remote-data.ts";

/** The service in the browser, over a copy of the user's settings and lists. */
export interface Session {
  profile: PageProfile;
  /** Why the host gave no profile. Only DEMO works then. */
  failure?: Problem;
  chat(language: Language): Chat;
  loadTrades(): Promise<void>;
  forgetFailures(): void;
}

const guest = (): PageProfile => ({
  settings: {},
  lists: [],
  held: [],
  files: [],
  filesGiven: false,
  folderSymbols: [],
  online: true,
  preferDemo: true,
  maxSymbols: null,
  renewals: NO_RENEWALS,
  now: Date.now(),
  canSend: false,
});

export async function openSession(callHost: CallHost, progress: Progress): Promise<Session> {
  const answer = await callHost("profile").then(fromJsonBytes, (error) => error);
  const failure = answer instanceof Problem ? answer : undefined;
  const profile = failure ? guest() : (answer as PageProfile);
  // Without the profile, real prices would give other figures than the chat does.
  const call: CallHost = failure ? () => Promise.reject(failure) : callHost;

  const store = memoryStore();
  changeProfile(store, () => ({ ...profile.settings, lists: profile.lists }));
  writeLedger(store, readLedger(store), profile.held);
  const [reference, source] = [renewed(builtInReference(), profile.renewals), remoteSource(call, progress)];
  const host = {
    reference: () => reference,
    source: (_: unknown, exchange: Exchange) => source.at(exchange),
    online: profile.online,
    files: profile.files.map((about) => remoteFile(call, about)),
    filesGiven: profile.filesGiven,
    folderSymbols: profile.folderSymbols,
    preferDemo: profile.preferDemo,
    limits: { ...NO_LIMITS, maxSymbols: profile.maxSymbols ?? Infinity },
    // The clock stands still, as the prices that were fetched do.
    now: () => profile.now,
    log() {},
  };
  let hasTrades = false;
  return {
    profile,
    failure,
    chat: (language) => new Chat({ ...host, language }, store, { showsAll: true, handOver: async () => {} }),
    async loadTrades() {
      if (hasTrades) return;
      const trades = fromJsonBytes(await call("trades")) as RecordedTrade[];
      writeLedger(store, { ...readLedger(store), trades });
      hasTrades = true;
    },
    forgetFailures: source.forgetFailures,
  };
}
