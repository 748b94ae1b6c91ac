import { toIso } from "../../common/days.ts";
import { nearest } from "../../common/nearest.ts";
import { Problem } from "../../common/problem.ts";
import { UNNAMED } from "../../data/files/data-file.ts";
import { displayName, isStock } from "../../data/series.ts";
import type { Line } from "../../report/message.ts";
import { firstOf } from "../../report/replies/parts.ts";
import { Mistake } from "../../request/mistake.ts";
import { parse, quote } from "../../request/parse.ts";
import { hasStocks, type Request, type SavedList } from "../../request/request.ts";
import { scan } from "../../request/scan.ts";
import { normalise } from "../../request/words.ts";
import { members } from "../../studies/members.ts";
import { deleteFile, type FileEntry, listFiles } from "../chat/files.ts";
import { anonymiseUsage, USAGE_KEY } from "../chat/usage.ts";
import { COMMAND_WORDS } from "../command-line.ts";
import { contextFor } from "../run-study.ts";
import { inRows, type Turn } from "../turn.ts";

const LONGEST_NAME = 32;
const MOST_LISTS = 30;
const EXAMPLE = "/save banks BBCA BBRI BMRI";

const sameName = (a: string, b: string) => normalise(a).toLowerCase() === normalise(b).toLowerCase();
const asCommand = ({ name, symbols }: SavedList) => `/save ${name} ${symbols.join(" ")}`;

/** Whether the word already means something in a command, which a list of that name would hide. */
function isTaken(turn: Turn, name: string): boolean {
  const vocabulary = { ...turn.vocabulary, lists: [] };
  const parts = [...scan(name, vocabulary, false)].map(([part]) => part);
  const [part] = parts;
  if (COMMAND_WORDS.has(name.toLowerCase())) return true;
  if (parts.length !== 1 || part instanceof Mistake) return false;
  return part.kind !== "symbol" || vocabulary.isTicker(part.name) || !isStock(part.name);
}

function parseStocks(turn: Turn, name: string, text: string): Request {
  try {
    return parse("members", text, turn.vocabulary);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const offers = error.offers.map(({ command }) => ({ command: command.replace(/^\S+/, () => `/save ${name}`) }));
    throw new Problem(error.note.code, error.note.values, { offers });
  }
}

export async function save(turn: Turn, text: string): Promise<void> {
  const [, name = "", rest = ""] = /^([^\s,;]+?):?(?:[\s,;]+(.*))?$/s.exec(text) ?? [];
  if (name === "") throw new Problem("save-how", {}, { offers: [{ command: EXAMPLE }] });
  await turn.requireAdmin();
  if ([...name].length > LONGEST_NAME) {
    const offers = [{ command: `/save ${[...name].slice(0, LONGEST_NAME).join("")} ${rest}` }];
    throw new Problem("save-name-long", { most: LONGEST_NAME }, { offers });
  }
  if (isTaken(turn, name)) {
    const ticker = turn.vocabulary.isTicker(name.toUpperCase()) && name === name.toUpperCase();
    const command = `/save ${turn.writer.text("save-default-name")} ${ticker ? text : rest}`.trim();
    throw new Problem("save-name-taken", { quote: name }, { offers: [{ command }] });
  }
  const request = parseStocks(turn, name, rest);
  if (!hasStocks(request.sides[0]))
    throw new Problem("save-how", {}, { offers: [{ command: `/save ${name} BBCA BBRI BMRI` }] });
  const list = { name, symbols: (await members(request, contextFor(turn, request))).result.members };
  const old = turn.profile.lists.find((other) => sameName(other.name, name));
  if (!old && turn.profile.lists.length >= MOST_LISTS)
    throw new Problem("save-too-many", { most: MOST_LISTS }, { offers: [{ command: "/lists" }] });

  turn.update((profile) => ({
    ...profile,
    lists: [...profile.lists.filter((other) => !sameName(other.name, name)), list],
  }));
  turn.pressedLists = [];
  const { text: write } = turn.writer;
  const { isTicker } = turn.vocabulary;
  const unlisted = list.symbols.filter((symbol) => !isTicker(symbol));
  const changed = old !== undefined && old.symbols.join() !== list.symbols.join();
  const lines = [
    write("saved", { name, count: list.symbols.length, symbols: { list: list.symbols, most: 60 } }),
    unlisted.length > 0 && `⚠ ${write("saved-unlisted", { symbols: { list: unlisted } })}`,
    changed && write("saved-replaced", { symbols: { list: old.symbols } }),
  ];
  await turn.say({ blocks: [lines] }, [
    ...turn.offerButtons(["optimal", "sharpe"].map((command) => ({ command: `/${command} ${name}` }))),
    ...turn.offerButtons(changed ? [{ command: asCommand(old), label: { code: "offer-undo" } }] : []),
  ]);
}

function fileLine({ writer }: Turn, { name, symbols, span }: FileEntry): Line {
  if (symbols[0] === UNNAMED) return [{ bold: name }, `: ${writer.text("lists-unnamed")}`];
  const held = writer.text("list", { items: { list: symbols.map(displayName), most: 6 } });
  const when = span
    ? [span.from, span.to].map((day) => writer.date(toIso(day))).join(" – ")
    : writer.text("lists-statements");
  return [{ bold: name }, `: ${held} (${when})`];
}

export async function showLists(turn: Turn): Promise<void> {
  const { text } = turn.writer;
  const { lists } = turn.profile;
  const [files, older] = firstOf(listFiles(turn.store).reverse(), 20);
  if (lists.length + files.length === 0) {
    return turn.say({ blocks: [[text("lists-none"), { code: EXAMPLE }]] }, turn.offerButtons([{ command: EXAMPLE }]));
  }
  const most = lists.length > 10 ? 5 : 20;
  const listLines = lists.map(
    ({ name, symbols }): Line => [{ bold: name }, `: ${text("list", { items: { list: symbols, most } })}`],
  );
  const blocks = [
    lists.length > 0 && [text("lists-lists"), ...listLines],
    files.length > 0 && [
      text("lists-files"),
      ...files.map((file) => fileLine(turn, file)),
      older.length > 0 && text("lists-older", { count: older.length }),
    ],
    [[`${text("lists-delete")} `, { code: `/forget ${(lists[0] ?? files[0]).name}` }]],
  ];
  await turn.say(
    { blocks },
    inRows(
      lists.map(({ name }) => turn.button(name, "period", `/optimal ${name}`)),
      3,
    ),
  );
}

/** With a name, one list or file; without, all that the chat has stored. */
export async function forget(turn: Turn, name: string): Promise<void> {
  await turn.requireAdmin();
  const { store, parts } = turn;
  const { text } = turn.writer;
  let lists = turn.profile.lists;
  if (name === "") {
    for (const key of store.keys("")) if (key !== USAGE_KEY) store.delete(key);
    anonymiseUsage(store, parts.now());
  } else {
    const files = listFiles(store);
    const matching = files.filter((file) => sameName(file.name, name));
    lists = lists.filter((list) => sameName(list.name, name));
    if (lists.length + matching.length === 0) {
      const meant = nearest(
        name,
        [...turn.profile.lists, ...files].map((one) => one.name),
      );
      throw new Problem(
        "forget-unknown",
        { quote: quote(name) },
        { offers: [{ command: meant ? `/forget ${meant}` : "/lists" }] },
      );
    }
    for (const file of matching) deleteFile(store, file);
    turn.update((profile) => ({ ...profile, lists: profile.lists.filter((list) => !sameName(list.name, name)) }));
  }
  // The lists go back to the user as commands, so that a slip of the thumb loses nothing.
  const restore = lists.length > 0 && [text("forget-restore"), ...lists.map((list) => ({ code: asCommand(list) }))];
  await turn.say({ blocks: [[name === "" ? text("forgot-all") : text("forgot-one", { name: quote(name) })], restore] });
}
