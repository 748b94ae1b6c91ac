import type { Day } from "../common/days.ts";
import { toIso } from "../common/days.ts";
import { HOME, HOME_SUFFIX } from "../common/exchanges.ts";
import { dateValue } from "../common/note.ts";
import { Problem } from "../common/problem.ts";
import { localDay } from "../data/clock.ts";
import { checkList, readListTable } from "../data/reference/list-table.ts";
import type { IndexRecord, Reference } from "../data/reference/reference.ts";
import { isKnownTicker } from "../data/reference/reference.ts";
import type { Renewal, Renewals, SharedRenewals } from "../data/reference/renewals.ts";
import { renewed } from "../data/reference/renewals.ts";
import { reviewAfter, statusOf } from "../data/reference/reviews.ts";
import { readSheets } from "../files/formats/sheets.ts";
import { textOf } from "../files/sheet.ts";
import { Mistake } from "../request/mistake.ts";
import { quote } from "../request/parse.ts";
import { readPeriod } from "../request/period.ts";
import { plainRequest } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import { departureNote } from "../sample/departures.ts";
import type { Chat } from "./chat.ts";
import type { Reply } from "./reply.ts";
import { button, commandButtons } from "./reply.ts";
import { contextFor } from "./run-study.ts";
import { vocabularyOf } from "./vocabulary.ts";

const UNDO = /^(undo|batal|batalkan)$/i;
const DATE = /^(\d{4}-\d\d?-\d\d?|\d\d?[/-]\d\d?[/-]\d{4})$/;
const MOST_LOOKED_UP = 30;
const MOST_SHOWN = 10;

const tickerOf = (word: string) => word.toUpperCase().replace(/^[+-]/, "").replace(HOME_SUFFIX, "");
const listOn = ({ lists }: IndexRecord, day: Day) => lists.findLast(({ from }) => from <= day) ?? lists[0];
const undoing = ({ index, from }: Renewal) => plainRequest("setindex", `${index} ${toIso(from)} undo`);

function dayOf(word: string): Day {
  try {
    const period = readPeriod(word);
    if (period.kind === "range") return period.from;
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
  }
  throw new Problem("setindex-bad-date", { quote: quote(word) });
}

/** The index, the date if there is one, and the words after them. */
function readWords({ host }: Chat, words: string[]) {
  const end = words.findIndex((word) => DATE.test(word) || UNDO.test(word) || /^[+-]/.test(word));
  const typed = words.slice(0, end < 0 ? 1 : end).join(" ");
  const { indices } = host.reference();
  const index = vocabularyOf(host.reference()).universes.get(typed.toLowerCase()) ?? "";
  const record = indices.get(index);
  if (!record) throw new Problem("setindex-no-index", { quote: quote(typed), indices: { list: [...indices.keys()] } });
  const rest = words.slice(end < 0 ? 1 : end);
  return DATE.test(rest[0]) ? { index, record, from: dayOf(rest[0]), rest: rest.slice(1) } : { index, record, rest };
}

/** A whole list, or the list in force with `+ISAT -BRIS` applied to it. */
function membersFrom(words: string[], inForce: readonly string[]): string[] {
  const [came, went] = ["+", "-"].map((sign) => words.filter((word) => word.startsWith(sign)).map(tickerOf));
  if (came.length + went.length === 0) return [...new Set(words.map(tickerOf))].sort();
  if (came.length + went.length < words.length) throw new Problem("setindex-mixed");
  const [already, absent] = [came.filter((one) => inForce.includes(one)), went.filter((one) => !inForce.includes(one))];
  if (already.length > 0) throw new Problem("setindex-already", { symbols: { list: already } });
  if (absent.length > 0) throw new Problem("setindex-absent", { symbols: { list: absent.map(quote) } });
  return [...new Set([...inForce.filter((one) => !went.includes(one)), ...came])].sort();
}

/** The column, or the row, that holds the most listed tickers. */
function tickersIn(rows: string[][], { listings }: Reference): string[] {
  const columns = Array.from(
    { length: Math.min(50, Math.max(0, ...rows.slice(0, 50).map((row) => row.length))) },
    (_, j) => rows.map((row) => row[j] ?? ""),
  );
  const candidates = [...columns, ...rows.slice(0, 5)].map((cells) =>
    cells
      .flatMap((cell) => cell.split(/\s+/))
      .map(tickerOf)
      .filter((word) => /^[A-Z]{4}$/.test(word) && (listings.has(word) || !/^(KODE|CODE)$/.test(word))),
  );
  const listed = (words: string[]) => words.filter((word) => listings.has(word)).length;
  return candidates.reduce((a, b) => (listed(b) > listed(a) ? b : a), []);
}

/** A ticker that the tables lack may be a new listing, so Yahoo is asked. */
async function checkTickers(chat: Chat, lists: readonly Renewal[]): Promise<void> {
  const reference = chat.host.reference();
  for (const { from, members } of lists) {
    const gone = members.find((symbol) => (reference.departures.get(symbol)?.day ?? Infinity) <= from);
    const said = gone && departureNote(reference, gone);
    if (said) throw new Problem("setindex-departed", {}, { details: [said] });
  }
  const strangers = [...new Set(lists.flatMap(({ members }) => members))].filter(
    (symbol) => !isKnownTicker(reference, symbol),
  );
  if (strangers.length === 0) return;
  const { source, today } = contextFor(chat, plainRequest("members")).market;
  const found = await source.prices(strangers.slice(0, MOST_LOOKED_UP), { from: today - 30, to: today }, today);
  const failed = strangers.filter((symbol) => found.get(symbol) === "failed");
  if (failed.length > 0) throw new Problem("setindex-unchecked", { symbols: { list: failed } }, { kind: "upstream" });
  const unknown = strangers.filter((symbol) => typeof found.get(symbol) !== "object");
  if (unknown.length > 0) throw new Problem("setindex-unknown", { symbols: { list: unknown } });
}

async function enter(chat: Chat, renewals: SharedRenewals, given: readonly Renewal[]): Promise<Reply> {
  const { host, locale } = chat;
  let reference = host.reference();
  const changes = given.flatMap((list) => {
    const record = reference.indices.get(list.index);
    if (!record)
      throw new Problem("setindex-no-index", {
        quote: quote(list.index),
        indices: { list: [...reference.indices.keys()] },
      });
    const old = listOn(record, list.from);
    const [came, went] = [
      list.members.filter((one) => !old.members.includes(one)),
      old.members.filter((one) => !list.members.includes(one)),
    ];
    // An unchanged list is news only if it answers a review that the record has not.
    if (came.length + went.length === 0 && list.to <= old.to) return [];
    checkList(list, record, localDay(HOME, host.now()));
    reference = renewed(reference, { followed: [], entered: [{ ...list, latest: Infinity }] });
    return { list, came, went, review: reviewAfter(list, record) };
  });
  if (changes.length === 0) return { message: { blocks: [[locale.text("setindex-same")]] } };
  const lists = changes.map(({ list }) => list);
  await checkTickers(chat, lists);
  await renewals.change({ enter: lists });

  const names = (symbols: string[]) => (symbols.length > 0 ? { list: symbols } : locale.text("compare-none"));
  const shown = changes.slice(-MOST_SHOWN);
  const blocks = shown.map(({ list, came, went, review }) => [
    locale.text("setindex-done", {
      index: list.index,
      date: dateValue(list.from),
      count: list.members.length,
      came: names(came),
      went: names(went),
      month: { month: toIso(review) },
    }),
  ]);
  const undo = ({ list }: (typeof changes)[number]) => [
    button(`${locale.text("offer-undo")}: ${list.index} ${toIso(list.from)}`, "run", undoing(list)),
  ];
  const earlier = changes.length > shown.length && [
    locale.text("setindex-more", { count: changes.length - shown.length }),
  ];
  return { message: { blocks: [...blocks, earlier] }, buttons: shown.map(undo), changed: true };
}

function overview({ locale }: Chat, { entered }: Renewals): Reply {
  const examples = ["JII 2026-12-01 +ISAT -BRIS", "JII undo"].map((text) => ({ code: `/setindex ${text}` }));
  const own = entered.slice(-MOST_SHOWN);
  const blocks = [[locale.text("setindex-how"), ...examples], own.length > 0 && [locale.text("setindex-entered")]];
  return { message: { blocks }, buttons: commandButtons(own.map(undoing)), incomplete: true };
}

/** The owner renews an index's list for every chat, or takes a renewal back. */
export async function setIndex(chat: Chat, text: string): Promise<Reply> {
  const { host, caller, locale } = chat;
  const { renewals } = host;
  if (!caller.isOwner || !renewals) throw new Problem("owner-only", { id: String(caller.userId ?? "none") });
  const current = await renewals.load([], true);
  const words = text
    .replace(/(^|\s)([+-]) /g, "$1$2")
    .split(/[\s,;]+/)
    .filter(Boolean);
  const file = await caller.attached?.(words.at(-1) ?? "");
  if (file?.isNamed) words.pop();
  const rows = file && readSheets(file.bytes)[0]?.rows.map(({ cells }) => cells.map(textOf));
  const table = rows && readListTable(rows);
  if (table) return enter(chat, renewals, table);
  if (words.length === 0) return overview(chat, current);

  const { index, record, from, rest } = readWords(chat, words);
  if (rest.length === 1 && UNDO.test(rest[0])) {
    const last = current.entered.findLast((list) => list.index === index && list.from === (from ?? list.from));
    if (!last) throw new Problem("setindex-nothing", { index });
    await renewals.change({ takeBack: last });
    const again = { code: `/setindex ${index} ${toIso(last.from)} ${last.members.join(" ")}` };
    return {
      message: {
        blocks: [
          [locale.text("setindex-undone", { index, date: dateValue(last.from) })],
          [locale.text("forget-restore"), again],
        ],
      },
      changed: true,
    };
  }
  const inForce = listOn(record, from ?? Infinity).members;
  if (from === undefined) {
    const { nextReview } = statusOf(record, 0);
    throw new RequestProblem("setindex-no-date", {}, [
      plainRequest("setindex", [index, nextReview, ...rest].join(" ")),
    ]);
  }
  const typed = rows ? tickersIn(rows, host.reference()) : rest;
  if (typed.length === 0)
    throw new RequestProblem("setindex-no-stocks", {}, [plainRequest("setindex", `${index} ${toIso(from)} same`)]);
  const members = /^(same|sama|tetap)$/i.test(typed.join(" ")) ? [...inForce] : membersFrom(typed, inForce);
  return enter(chat, renewals, [{ index, from, to: from, members }]);
}
