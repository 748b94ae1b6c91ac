import { checksum } from "../common/bytes.ts";
import type { Store } from "../common/store.ts";
import { locked } from "../common/store.ts";
import type { UserFile } from "../data/file-source.ts";
import type { DataFile } from "../files/data-file.ts";
import { toUserFile } from "../files/user-file.ts";
import type { SavedList } from "../request/request.ts";
import { plainRequest } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import { sameName } from "../request/words.ts";
import type { Chat } from "./chat.ts";
import { showLists } from "./lists.ts";
import type { Reply } from "./reply.ts";
import { decodeBackup, encodeBackup } from "./stored/backup.ts";
import { listFiles, openFile, saveFile } from "./stored/files.ts";
import { LONGEST_LIST_NAME, MOST_LISTS } from "./stored/profile.ts";

/** The name itself or, if something else has it, the first free one of `name-2`, `name-3`… */
function freeName(name: string, taken: readonly { name: string }[], longest = Infinity): string {
  for (let number = 1; ; number++) {
    const suffix = number > 1 ? `-${number}` : "";
    const candidate = [...name].slice(0, longest - suffix.length).join("") + suffix;
    if (!taken.some((other) => sameName(other.name, candidate))) return candidate;
  }
}

function withLists(own: readonly SavedList[], restored: readonly SavedList[]): SavedList[] {
  const lists = [...own];
  for (const { name, symbols } of restored) {
    if (lists.some((list) => list.name.startsWith(name) && list.symbols.join() === symbols.join())) continue;
    if (lists.length >= MOST_LISTS)
      throw new RequestProblem("restore-too-many", { most: MOST_LISTS }, [plainRequest("lists")]);
    lists.push({ name: freeName(name, lists, LONGEST_LIST_NAME), symbols });
  }
  return lists;
}

function restoreFile(store: Store, file: DataFile): void {
  const entries = listFiles(store);
  const content = (one: UserFile) => checksum(encodeBackup({}, [], [{ ...one, name: "" }]));
  const namesakes = entries.filter(({ name }) => name.startsWith(file.name));
  if (namesakes.some((entry) => content(openFile(store, entry)) === content(toUserFile(file)))) return;
  saveFile(store, { ...file, name: freeName(file.name, entries) });
}

/** Adds a backup to what the chat has. No list or file is replaced, and sending it twice adds nothing. */
export function restore(chat: Chat, bytes: Uint8Array): Reply {
  const { settings, lists, files } = decodeBackup(bytes);
  locked(chat.store, () => {
    chat.update((profile) => ({ ...profile, ...settings, lists: withLists(profile.lists, lists) }));
    for (const file of files) restoreFile(chat.store, file);
  });
  chat.reload();
  const said = chat.locale.text("restored", { lists: lists.length, files: files.length });
  const listed = lists.length + files.length > 0 ? showLists(chat) : {};
  return { ...listed, message: { blocks: [[said], ...(listed.message?.blocks ?? [])] } };
}
