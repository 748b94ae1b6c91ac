import { nearest } from "../common/nearest.ts";
import { locked } from "../common/store.ts";
import { quote } from "../request/parse.ts";
import type { SavedList } from "../request/request.ts";
import { plainRequest } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import { sameName } from "../request/words.ts";
import type { Chat } from "./chat.ts";
import { asCode } from "./lists.ts";
import type { Reply } from "./reply.ts";
import { button, fileStamp } from "./reply.ts";
import type { Backup } from "./stored/backup.ts";
import { encodeBackup, inParts } from "./stored/backup.ts";
import type { FileEntry } from "./stored/files.ts";
import { deleteFile, listFiles, openFile } from "./stored/files.ts";
import { fingerprint, readLedger } from "./stored/ledger.ts";
import { anonymiseUsage, USAGE_KEY } from "./stored/usage.ts";

/** What one `/forget` deletes. */
interface Forgotten {
  settings: Backup["settings"];
  lists: SavedList[];
  files: FileEntry[];
}

/** A longer list would not fit in a message, and goes back as a file. */
const MOST_IN_MESSAGE = 400;

function named(chat: Chat, name: string): Forgotten {
  const all = listFiles(chat.store);
  const files = all.filter((file) => sameName(file.name, name));
  const lists = chat.profile.lists.filter((list) => sameName(list.name, name));
  if (lists.length + files.length > 0) return { settings: {}, lists, files };
  const meant = nearest(
    name,
    [...chat.profile.lists, ...all].map((one) => one.name),
  );
  throw new RequestProblem("forget-unknown", { quote: quote(name) }, [
    meant ? plainRequest("forget", meant) : plainRequest("lists"),
  ]);
}

function everything({ profile: { lists, unnamed: _, ...settings }, store }: Chat): Forgotten {
  return { settings, lists, files: listFiles(store) };
}

async function sendBackup({ caller, store, host, locale }: Chat, { settings, lists, files }: Forgotten): Promise<void> {
  const stamp = fileStamp(host.now());
  const parts = inParts(files);
  for (const [i, part] of parts.entries()) {
    const opened = part.map((entry) => openFile(store, entry));
    await caller.handOver({
      name: `bobot-backup-${stamp}${parts.length > 1 ? `-${i + 1}` : ""}.json`,
      caption: locale.text("backup-caption", { part: i + 1, parts: parts.length }),
      bytes: i === 0 ? encodeBackup(settings, lists, opened) : encodeBackup({}, [], opened),
    });
  }
}

/** Deletes no list or file but those that were handed back, since another terminal may have saved one meanwhile. */
function erase(chat: Chat, { lists, files }: Forgotten, all: boolean): void {
  const { store, host } = chat;
  const gone = new Set([...lists, ...files].map((one) => JSON.stringify(one)));
  const isGone = (one: object) => gone.has(JSON.stringify(one));
  for (const file of listFiles(store).filter(isGone)) deleteFile(store, file);
  chat.update((profile) => ({ ...(!all && profile), lists: profile.lists.filter((list) => !isGone(list)) }));
  if (!all) return;
  const isEmpty = chat.profile.lists.length + listFiles(store).length === 0;
  for (const key of isEmpty ? store.keys("") : []) if (key !== USAGE_KEY) store.delete(key);
  anonymiseUsage(store, host.now());
}

/** With a name, one list or file; without, all that the chat has stored. The user gets it back before it goes. */
export async function forget(chat: Chat, name: string): Promise<Reply> {
  await chat.caller.requireAdmin?.();
  const { text } = chat.locale;
  const { trades } = readLedger(chat.store);
  const confirmation = `with trades ${fingerprint(trades)}`;
  const all = name === "" || /^with trades \w+$/.test(name);
  if (all && trades.length > 0 && name !== confirmation) {
    await chat.caller.handOver((await import("./holdings/trades.ts")).tradesFile(chat, trades));
    const confirm = button(text("button-forget-all"), "run", plainRequest("forget", confirmation));
    return { message: { blocks: [[text("forget-trades", { count: trades.length })]] }, buttons: [[confirm]] };
  }
  const forgotten = all ? everything(chat) : named(chat, name);
  const { settings, lists, files } = forgotten;
  const asCommand = !all && files.length === 0 && lists[0].symbols.length <= MOST_IN_MESSAGE;
  const asFile = !asCommand && lists.length + files.length + Object.keys(settings).length > 0;
  if (asFile) await sendBackup(chat, forgotten);
  locked(chat.store, () => erase(chat, forgotten, all));
  const blocks = [
    [all ? text("forgot-all") : text("forgot-one", { name: quote(name) })],
    asCommand && [text("forget-restore"), ...lists.map(asCode)],
    asFile && [chat.caller.botName ? text("forget-backup") : text("forget-backup-terminal")],
    all && trades.length > 0 && [text("forget-trades-apart")],
  ];
  return { message: { blocks } };
}
