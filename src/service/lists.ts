import { toIso } from "../common/days.ts";
import { Problem } from "../common/problem.ts";
import { isSector } from "../common/sectors.ts";
import { displayName, isForeign, isStock } from "../common/symbols.ts";
import { isKnownTicker } from "../data/reference/reference.ts";
import { UNNAMED } from "../files/data-file.ts";
import type { Line } from "../report/message.ts";
import { firstOf } from "../report/replies/parts.ts";
import { formatRequest } from "../request/format.ts";
import { Mistake } from "../request/mistake.ts";
import { BARE_VALUES } from "../request/options.ts";
import { parse } from "../request/parse.ts";
import { hasStocks, plainRequest, type Request, requestOn, type SavedList } from "../request/request.ts";
import { scan } from "../request/scan.ts";
import { RequestProblem, withSuggestions } from "../request/suggestion.ts";
import { sameName } from "../request/words.ts";
import { members } from "../studies/members.ts";
import type { Chat } from "./chat.ts";
import { withSettledSymbols } from "./home-market.ts";
import type { Reply } from "./reply.ts";
import { button, commandButtons, inRows } from "./reply.ts";
import { contextFor, loadIndices } from "./run-study.ts";
import { type FileEntry, listFiles } from "./stored/files.ts";
import { LONGEST_LIST_NAME, MOST_LISTS } from "./stored/profile.ts";
import { RESERVED } from "./vocabulary.ts";

const EXAMPLE = { name: "banks", symbols: ["BBCA", "BBRI", "BMRI"] };

const toSave = ({ name, symbols }: SavedList): Request => ({ ...requestOn("save", { symbols }), argument: name });
export const asCode = (list: SavedList) => ({ code: formatRequest(toSave(list)) });

/** Whether the word already means something in a command, which a list of that name would hide. */
function isTaken(chat: Chat, name: string): boolean {
  const vocabulary = { ...chat.vocabulary, lists: [] };
  const parts = [...scan(name, vocabulary, false)].map(([part]) => part);
  const [part] = parts;
  if (RESERVED.has(name.toLowerCase())) return true;
  if (BARE_VALUES.has(name.toLowerCase())) return false;
  if (parts.length !== 1 || part instanceof Mistake) return false;
  if (part.kind === "universe") return isSector(part.name);
  if (part.kind !== "symbol") return true;
  // Such a name was free in the first release, and the list wins over the symbol.
  if (isForeign(part.name) && !vocabulary.isLocal(part.name)) return false;
  const reference = chat.host.reference();
  const hasLeft = isKnownTicker(reference, part.name) && !reference.listings.has(part.name);
  return (vocabulary.isTicker(part.name) && !hasLeft) || !isStock(part.name);
}

function parseStocks(chat: Chat, name: string, text: string): Request {
  try {
    return parse("members", text, chat.vocabulary);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw withSuggestions(error, ({ request }) => ({
      request: { ...request, command: "save", argument: name, holdings: undefined, options: {} },
    }));
  }
}

/** Stores the list, and gives the one that it replaces. */
function putList(chat: Chat, list: SavedList): SavedList | undefined {
  let old: SavedList | undefined;
  chat.update((profile) => {
    old = profile.lists.find((other) => sameName(other.name, list.name));
    const others = profile.lists.filter((other) => other !== old);
    if (others.length >= MOST_LISTS)
      throw new RequestProblem("save-too-many", { most: MOST_LISTS }, [plainRequest("lists")]);
    return { ...profile, lists: [...others, list] };
  });
  return old;
}

export async function save(chat: Chat, text: string): Promise<Reply> {
  const [, name = "", rest = ""] = /^([^\s,;]+?):?(?:[\s,;]+(.*))?$/s.exec(text) ?? [];
  if (name === "") throw new RequestProblem("save-how", {}, [toSave(EXAMPLE)]);
  await chat.caller.requireAdmin?.();
  if ([...name].length > LONGEST_LIST_NAME) {
    const shorter = [...name].slice(0, LONGEST_LIST_NAME).join("");
    throw new RequestProblem("save-name-long", { most: LONGEST_LIST_NAME }, [
      plainRequest("save", `${shorter} ${rest}`),
    ]);
  }
  if (isTaken(chat, name)) {
    const ticker = chat.vocabulary.isTicker(name.toUpperCase()) && name === name.toUpperCase();
    const renamed = plainRequest("save", `${chat.locale.text("save-default-name")} ${ticker ? text : rest}`);
    throw new RequestProblem("save-name-taken", { quote: name }, [renamed]);
  }
  const typed = parseStocks(chat, name, rest);
  const request = await withSettledSymbols(chat, typed);
  const american = request.sides[0].symbols.filter((symbol) => !typed.sides[0].symbols.includes(symbol));
  if (!hasStocks(request.sides[0])) throw new RequestProblem("save-how", {}, [toSave({ ...EXAMPLE, name })]);
  await loadIndices(chat, request);
  const { members: symbols, warnings } = (await members(request, contextFor(chat, request))).result;
  const list = { name, symbols };
  const old = putList(chat, list);
  chat.pressedLists = [];
  const { text: write } = chat.locale;
  const { isTicker } = chat.vocabulary;
  const unlisted = list.symbols.filter((symbol) => !isTicker(symbol));
  const changed = old !== undefined && old.symbols.join() !== list.symbols.join();
  const lines = [
    write("saved", { name, count: list.symbols.length, symbols: { list: list.symbols, most: 60 } }),
    unlisted.length > 0 && `⚠ ${write("saved-unlisted", { symbols: { list: unlisted } })}`,
    american.length > 0 && `⚠ ${write("saved-american", { symbols: { list: american } })}`,
    ...warnings.map((one) => `⚠ ${chat.locale.note(one)}`),
    changed && write("saved-replaced", { symbols: { list: old.symbols } }),
  ];
  const buttons = commandButtons(["optimal", "sharpe"].map((command) => requestOn(command, { lists: [list] })));
  if (changed) buttons.push([button(write("offer-undo"), "run", toSave(old))]);
  return { message: { blocks: [lines] }, buttons };
}

function fileLine({ locale }: Chat, { name, symbols, span }: FileEntry): Line {
  if (symbols[0] === UNNAMED) return [{ bold: name }, `: ${locale.text("lists-unnamed")}`];
  const held = locale.text("list", { items: { list: symbols.map(displayName), most: 6 } });
  const when = span
    ? [span.from, span.to].map((day) => locale.date(toIso(day))).join(" – ")
    : locale.text("lists-statements");
  return [{ bold: name }, `: ${held} (${when})`];
}

export function showLists(chat: Chat): Reply {
  const { text } = chat.locale;
  const { lists } = chat.profile;
  const [files, older] = firstOf(listFiles(chat.store).reverse(), 20);
  if (lists.length + files.length === 0) {
    return { message: { blocks: [[text("lists-none"), asCode(EXAMPLE)]] }, buttons: commandButtons([toSave(EXAMPLE)]) };
  }
  const most = lists.length > 10 ? 5 : 20;
  const listLines = lists.map(
    ({ name, symbols }): Line => [{ bold: name }, `: ${text("list", { items: { list: symbols, most } })}`],
  );
  const blocks = [
    lists.length > 0 && [text("lists-lists"), ...listLines],
    files.length > 0 && [
      text("lists-files"),
      ...files.map((file) => fileLine(chat, file)),
      older.length > 0 && text("lists-older", { count: older.length }),
    ],
    [[`${text("lists-delete")} `, { code: `/forget ${(lists[0] ?? files[0]).name}` }]],
  ];
  return {
    message: { blocks },
    buttons: inRows(
      lists.map((list) => button(list.name, "period", requestOn("optimal", { lists: [list] }))),
      3,
    ),
  };
}
