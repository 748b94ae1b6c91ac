import type { Message, Update } from "grammy/types";
import { checksum, toBytes } from "../common/bytes.ts";
import type { Problem } from "../common/problem.ts";
import type { Store } from "../common/store.ts";
import { normalise } from "../request/words.ts";
import type { Host } from "../service/chat.ts";
import { isChange, readCommandLine } from "../service/command-line.ts";
import type { Command, MessageDigest } from "../service/stored/usage.ts";
import { countCommand, latestReceived } from "../service/stored/usage.ts";
import { isStudy } from "../service/studies.ts";
import type { Me } from "./addressing.ts";
import { documentOf, isForUs, textOf } from "./addressing.ts";
import { decodeButton } from "./button-data.ts";
import type { PageUser } from "./init-data.ts";
import type { JobState } from "./job.ts";
import type { Lane } from "./routing.ts";

/** An update that is to be handled. Only what is not fleeting is stored. */
export interface Admitted {
  update: Update;
  lane: Lane;
  state: JobState;
  notBefore?: number;
  refusal?: Problem;
}

/** An album's files come as separate updates, and nothing marks the last. */
const ALBUM_WAIT = 2000;
/** Every keystroke is a query. Past this many in a minute, they go unanswered. */
const QUERIES_PER_MINUTE = 90;

/** A command from the page, as a message in its user's own chat. The page's call has been counted already. */
export function fromPage(user: PageUser, text: string, action: JobState["fromPage"], now: number): Admitted {
  const chat = { id: user.id, type: "private", first_name: "" } as const;
  const from = { ...user, is_bot: false, first_name: "" };
  const message = { message_id: 0, date: Math.floor(now / 1000), chat, from, text };
  return { update: { update_id: 0, message }, lane: "ordered", state: { fromPage: action } };
}

function digestOf(message: Message, me: Me): MessageDigest {
  const text = textOf(message);
  const line = readCommandLine(text);
  const said = line?.name ? `${line.name} ${line.rest}` : normalise(text);
  const sum = (value = "") => checksum(toBytes(value));
  return [message.message_id, sum(said), sum(documentOf(message, me)?.file_unique_id)];
}

/**
 * Decides what becomes of each of one chat's updates, before anything is stored. What is ignored, repeated or over a
 * limit costs no write, so the little that is remembered of it is kept in memory.
 */
export class Intake {
  readonly #host: Pick<Host, "limits" | "now" | "log">;
  readonly #store: Store;
  #toldUntil = 0;
  #queries = { minute: 0, count: 0 };
  /** The latest album in a group. Its files are held until a caption shows that they are for us. */
  #album = { id: "", isOurs: false, held: [] as Update[] };

  constructor(host: Pick<Host, "limits" | "now" | "log">, store: Store) {
    this.#host = host;
    this.#store = store;
  }

  admit(update: Update, me: Me): Admitted[] {
    if (update.inline_query) return this.#query(update);
    const { message, edited_message: edit } = update;
    if (latestReceived(this.#store, this.#host.now()).updates.includes(update.update_id)) return [];
    if (message) return this.#message(update, message, me);
    return edit ? this.#edit(update, edit, me) : this.#press(update);
  }

  #query(update: Update): Admitted[] {
    const minute = Math.floor(this.#host.now() / 60_000);
    if (this.#queries.minute !== minute) this.#queries = { minute, count: 0 };
    return ++this.#queries.count > QUERIES_PER_MINUTE ? [] : [{ update, lane: "fleeting", state: {} }];
  }

  #press(update: Update): Admitted[] {
    const { callback_query: query, chosen_inline_result: chosen } = update;
    const press = decodeButton(this.#store, query?.data ?? (chosen?.inline_message_id ? chosen.result_id : ""));
    if (!press) return query ? [{ update, lane: "fleeting", state: {} }] : [];
    const lane = isChange(readCommandLine(press.command)?.name) ? "ordered" : "beside";
    return this.#count({ update, lane, state: {} });
  }

  #message(update: Update, message: Message, me: Me): Admitted[] {
    const entry: Admitted = { update, lane: "ordered", state: {} };
    // A move to a supergroup must never be refused, and happens once in a group's life.
    if (message.migrate_to_chat_id ?? message.migrate_from_chat_id) return [entry];
    if (message.new_chat_members?.some(({ id }) => id === me.id)) return this.#count(entry);
    const isOurs = isForUs(message, me, this.#store, this.#host.now());
    const id = message.document && message.media_group_id;
    if (!id) return isOurs ? this.#countMessage(entry, message, me) : [];

    if (this.#album.id !== id) this.#album = { id, isOurs: false, held: [] };
    const album = this.#album;
    album.isOurs ||= isOurs;
    if (!album.held.some((other) => other.update_id === update.update_id)) album.held.push(update);
    const { updates } = latestReceived(this.#store, this.#host.now());
    return (album.isOurs ? album.held : []).flatMap((part) => {
      if (!part.message || updates.includes(part.update_id)) return [];
      const text = textOf(part.message);
      const state = { album: { id, rank: readCommandLine(text) ? 2 : text ? 1 : 0 } };
      return this.#countMessage(
        { ...entry, update: part, state, notBefore: this.#host.now() + ALBUM_WAIT },
        part.message,
        me,
      );
    });
  }

  /** A reaction can come as an edit. So an edit is taken only if it is known to differ, or can change nothing. */
  #edit(update: Update, message: Message, me: Me): Admitted[] {
    if (!isForUs(message, me, this.#store, this.#host.now())) return [];
    const [id, text, file] = digestOf(message, me);
    const earlier = latestReceived(this.#store, this.#host.now()).messages.filter((one) => one[0] === id);
    const isNew = earlier.length > 0 && !earlier.some((one) => one[1] === text && one[2] === file);
    const isHarmless = earlier.length === 0 && isStudy(readCommandLine(textOf(message))?.name);
    const fileSeen = earlier.length === 0 || earlier.some((one) => one[2] === file);
    if (!(isNew || isHarmless) || (fileSeen && textOf(message) === "")) return [];
    return this.#countMessage({ update, lane: "ordered", state: { fileSeen } }, message, me);
  }

  #countMessage(entry: Admitted, message: Message, me: Me): Admitted[] {
    return this.#count(entry, { message: digestOf(message, me), burst: documentOf(message, me) !== undefined });
  }

  #count(entry: Admitted, details: Partial<Command> = {}): Admitted[] {
    const { limits, now, log } = this.#host;
    const limit = countCommand(this.#store, limits, now(), { ...details, updateId: entry.update.update_id });
    if (!limit) return [entry];
    // A press always gets its answer, which is no message. Messages get one between them.
    const isMessage = Boolean(entry.update.message ?? entry.update.edited_message);
    if (isMessage && this.#toldUntil === limit.until) return [];
    if (isMessage) this.#toldUntil = limit.until;
    log("limited", { code: limit.problem.note.code });
    return [{ update: entry.update, lane: "fleeting", state: {}, refusal: limit.problem }];
  }
}
