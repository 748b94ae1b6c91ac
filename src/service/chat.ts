import type { Exchange } from "../common/exchanges.ts";
import { HOME } from "../common/exchanges.ts";
import type { Log } from "../common/log.ts";
import type { Store } from "../common/store.ts";
import type { FetchHooks } from "../data/cache/cached-source.ts";
import type { Clock } from "../data/clock.ts";
import { localDay } from "../data/clock.ts";
import { DEMO } from "../data/demo/market.ts";
import type { UserFile } from "../data/file-source.ts";
import type { Source } from "../data/market.ts";
import type { Reference } from "../data/reference/reference.ts";
import { featuredIndices } from "../data/reference/reference.ts";
import type { SharedRenewals } from "../data/reference/renewals.ts";
import { UNNAMED } from "../files/data-file.ts";
import type { Language, Locale } from "../report/locale.ts";
import { languageOf, localeFor } from "../report/locale.ts";
import type { SavedList } from "../request/request.ts";
import type { Vocabulary } from "../request/vocabulary.ts";
import type { FileAttachment } from "./reply.ts";
import { listFiles, openFile } from "./stored/files.ts";
import { heldSymbols } from "./stored/ledger.ts";
import type { Profile } from "./stored/profile.ts";
import { changeProfile, chosenLanguage, readProfile } from "./stored/profile.ts";
import type { Limits } from "./stored/usage.ts";
import { vocabularyOf } from "./vocabulary.ts";

/** The list of the stocks that the user holds, and the words for it. A saved list of either name comes first. */
export const HOLDINGS_LIST = "holdings";
export const HOLDINGS_WORDS = [HOLDINGS_LIST, "porto"];

/** What the service needs from the program that runs it. */
export interface Host {
  reference(): Reference;
  /** Without it, the reference cannot be renewed. */
  renewals?: SharedRenewals;
  source(hooks: FetchHooks, exchange: Exchange): Source;
  /** False when the source is a folder of files, and Yahoo is not to be used. */
  online: boolean;
  /** Files that the host was given, and the symbols of a folder. */
  files?: readonly UserFile[];
  folderSymbols?: readonly string[];
  /** The files were given together, so all their stocks are meant when none are typed. */
  filesGiven?: boolean;
  /** Lead to DEMO, since Yahoo is known to be out of reach. */
  preferDemo?: boolean;
  /** Overrides the chat's and the user's. */
  language?: Language;
  limits: Limits;
  now: Clock;
  log: Log;
}

/** Who is asking, and through what. */
export interface Caller {
  languageCode?: string;
  /** The bot's name, for the help on inline mode. */
  botName?: string;
  /** The answer appears in some other chat, so it may use no files and change nothing. */
  isInline?: boolean;
  isGroup?: boolean;
  /** Where messages that nobody has just asked for can be sent. */
  address?: { chatId: number; threadId?: number };
  /** The typed message, which keeps its id when it is edited. */
  messageId?: number;
  isForwarded?: boolean;
  /** Throws a Problem unless the caller may change what the chat has stored. Without it, anyone may. */
  requireAdmin?(): Promise<void>;
  /** Whether this is the bot's owner, and the id by which they could be named so. */
  isOwner?: boolean;
  userId?: number;
  /** The file that came with the command, or the one that this last word of it names. */
  attached?(word: string): Promise<{ bytes: Uint8Array; isNamed: boolean } | undefined>;
  /** The address that opens the page on a command, if there is one. */
  pageLink?(command?: string): string | undefined;
  /** There is room for a whole reply, so nothing is put behind a button. */
  showsAll?: boolean;
  /** Gives the user a file at once, and throws unless it has arrived. */
  handOver(file: FileAttachment): Promise<void>;
  /** Waits until there is memory for a study of these symbols, with so many aligned prices in all. */
  reserve?(symbols: readonly string[], prices: number): Promise<void>;
  /** Shows that slow work is under way. */
  progress?(text: string): Promise<void>;
}

/** One command's view of a chat: what it has stored, its language and its words. */
export class Chat {
  readonly host: Host;
  readonly store: Store;
  readonly caller: Caller;
  /** Lists as a pressed button remembers them. They come before the chat's own. */
  pressedLists: readonly SavedList[] = [];
  #profile?: Profile;
  #files?: UserFile[];
  #held?: string[];

  constructor(host: Host, store: Store, caller: Caller) {
    this.host = host;
    this.store = store;
    this.caller = caller;
  }

  get profile(): Profile {
    this.#profile ??= readProfile(this.store);
    return this.#profile;
  }

  /** Changes the stored profile. */
  update(change: (profile: Profile) => Profile): void {
    this.#profile = changeProfile(this.store, change);
  }

  /** To be called after the store has been changed directly. */
  reload(): void {
    this.#profile = this.#files = this.#held = undefined;
  }

  get locale(): Locale {
    return localeFor(this.host.language ?? chosenLanguage(() => this.profile) ?? languageOf(this.caller.languageCode));
  }

  get files(): readonly UserFile[] {
    const stored = () => listFiles(this.store).filter(({ symbols }) => symbols[0] !== UNNAMED);
    this.#files ??= this.caller.isInline
      ? []
      : [...stored().map((entry) => openFile(this.store, entry)), ...(this.host.files ?? [])];
    return this.#files;
  }

  get lists(): SavedList[] {
    const pressed = new Set(this.pressedLists.map(({ name }) => name.toLowerCase()));
    return [...this.pressedLists, ...this.profile.lists.filter(({ name }) => !pressed.has(name.toLowerCase()))];
  }

  get isPrivate(): boolean {
    return !this.caller.isGroup && !this.caller.isInline;
  }

  /** The stocks that the user holds, where nobody else can see the answer. */
  get held(): string[] {
    this.#held ??= this.isPrivate ? heldSymbols(this.store) : [];
    return this.#held;
  }

  get vocabulary(): Vocabulary {
    const own = [...this.files.flatMap((file) => file.symbols), ...(this.host.folderSymbols ?? [])];
    const { lists, held } = this;
    const isTaken = lists.some(({ name }) => name.toLowerCase() === HOLDINGS_LIST);
    const holdings = held.length > 0 && !isTaken ? [{ name: HOLDINGS_LIST, symbols: held }] : [];
    return vocabularyOf(this.host.reference(), own, [...lists, ...holdings], localDay(HOME, this.host.now()));
  }

  /** The indices to offer first. */
  get indices(): string[] {
    return this.host.preferDemo ? [DEMO] : featuredIndices(this.host.reference());
  }
}
