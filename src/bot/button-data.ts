import * as z from "zod/mini";
import { checksum, toBytes } from "../common/bytes.ts";
import { versioned } from "../common/documents.ts";
import type { Store } from "../common/store.ts";
import type { Action, Press } from "../service/reply.ts";
import { savedList } from "../service/stored/profile.ts";

// A button's data is `1:LETTER:COMMAND`, or `1:LETTER:#ID` when the command is too long or names a saved list and so
// is stored with the chat. It holds the whole request, so it outlives any deploy. A letter's meaning never changes.
const LETTERS: Record<Action, string> = {
  run: "r",
  replace: "w",
  chart: "c",
  steps: "s",
  excel: "x",
  lots: "l",
  period: "p",
  sectors: "u",
  indices: "n",
  more: "m",
  all: "a",
  fill: "i",
};

const LONGEST_DATA = 64;
const format = versioned(z.object({ command: z.string(), lists: z.array(savedList) }));

/** The button's data and, if that cannot hold the command, the key of the rest. */
function dataOf({ action, command, lists }: Press): [data: string, key?: string] {
  const plain = `1:${LETTERS[action]}:${command}`;
  if (lists.length === 0 && toBytes(plain).length <= LONGEST_DATA) return [plain];
  const id = ["", "+"]
    .map((salt) => checksum(toBytes(salt + JSON.stringify({ command, lists }))).toString(36))
    .join("-");
  return [`1:${LETTERS[action]}:#${id}`, `button:${id}`];
}

export function needsStoring(store: Store, press: Press): boolean {
  const [, key] = dataOf(press);
  return key !== undefined && !store.get(key);
}

export function encodeButton(store: Store, press: Press): string {
  const [data, key] = dataOf(press);
  if (key && !store.get(key)) format.write(store, key, { command: press.command, lists: press.lists });
  return data;
}

export function actionOf(data: string): Action | undefined {
  return (Object.keys(LETTERS) as Action[]).find((action) => data.startsWith(`1:${LETTERS[action]}:`));
}

/** Undefined for data that is not ours, or whose stored part has been forgotten. */
export function decodeButton(store: Store, data: string): Press | undefined {
  const action = actionOf(data);
  const rest = data.slice(4);
  const stored = rest.startsWith("#") ? format.read(store, `button:${rest.slice(1)}`) : { command: rest, lists: [] };
  return action && stored && { action, ...stored };
}
