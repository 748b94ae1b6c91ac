import { Composer } from "grammy";
import type { InlineQueryResultArticle } from "grammy/types";
import { nearest } from "../../common/nearest.ts";
import { Problem } from "../../common/problem.ts";
import { Wake } from "../../common/wake.ts";
import type { Fetching } from "../../data/cache/cached-source.ts";
import { listings } from "../../data/reference/listings.ts";
import { stocksLabel } from "../../report/heading.ts";
import { plainText } from "../../report/message.ts";
import { parse } from "../../request/parse.ts";
import { spellPeriod } from "../../request/period.ts";
import { hasStocks, type Request, type Vocabulary } from "../../request/request.ts";
import { spell } from "../../request/spell.ts";
import { INDICES } from "../../request/universes.ts";
import { normalise } from "../../request/words.ts";
import { refusalOf } from "../admission.ts";
import { decodeButton } from "../chat/buttons.ts";
import { isStudy, readCommandLine } from "../command-line.ts";
import { impliedCommand } from "../dispatch.ts";
import { TEXT_FORMAT } from "../responder.ts";
import { runStudy } from "../run-study.ts";
import type { Turn, TurnContext } from "../turn.ts";
import { carryOut } from "./presses.ts";

const MOST_RESULTS = 8;
/** Every keystroke is a query, so only the first few results are looked up. */
const MOST_FILLED = 2;
const MOST_LOOKUPS_PER_MINUTE = 40;
const PATIENCE = 1000;
const POPULAR = ["BBCA", "BBRI", "TLKM", "IHSG", "LQ45"];

/** Typing never reaches Yahoo: only a chosen card does. */
const CACHE_ONLY: Fetching = {
  admit() {
    throw new Problem("inline-waiting");
  },
  progress: async () => {},
};

/** The query with its last word finished, in each way that we know. */
function completions(query: string, vocabulary: Vocabulary): string[] {
  if (query === "") return POPULAR;
  const [, before = "", prefix = ""] = /^(.*?[\s,;$]|)([a-z][a-z0-9]*)$/is.exec(query) ?? [];
  const upper = prefix.toUpperCase();
  if (prefix === "" || vocabulary.isTicker(upper)) return [];
  const names = [...INDICES, "IHSG", ...vocabulary.lists.map(({ name }) => name), ...vocabulary.tickers()];
  const byName = [...vocabulary.companies]
    .filter(([name]) => name.startsWith(prefix.toLowerCase()))
    .map(([, symbol]) => symbol);
  const found = [...names.filter((name) => name.toUpperCase().startsWith(upper)), ...byName];
  const close = found.length === 0 && upper.length === 4 ? nearest(upper, vocabulary.tickers()) : undefined;
  return [...new Set(close ? [close] : found)].slice(0, MOST_RESULTS).map((name) => before + name);
}

/** The text as a request, or what its mistake offers instead. Nothing half-typed gets through. */
function requestsIn(text: string, vocabulary: Vocabulary, mend: boolean): Request[] {
  const line = readCommandLine(text) ?? impliedCommand(text, vocabulary);
  if (!line || !isStudy(line.name)) return [];
  try {
    const request = parse(line.name, line.rest, vocabulary);
    const known = request.sides.every(
      (side) =>
        hasStocks(side) && side.symbols.every((symbol) => symbol.startsWith("^") || vocabulary.isTicker(symbol)),
    );
    return known && (request.command !== "compare" || request.sides.length > 1) ? [request] : [];
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return mend ? error.offers.flatMap(({ command }) => requestsIn(command, vocabulary, false)) : [];
  }
}

async function cachedHtml(turn: Turn, request: Request): Promise<string | undefined> {
  const timer = new Wake();
  const html = runStudy(turn, request, CACHE_ONLY).then(
    (answer) => turn.html(answer.reply(turn.writer)),
    // Whatever went wrong is met again, and explained, if the card is chosen.
    () => undefined,
  );
  const first = await Promise.race([html, timer.sleep(PATIENCE).then(() => undefined)]);
  timer.everyone();
  return first;
}

function card(turn: Turn, request: Request, position: number, html: string | undefined): InlineQueryResultArticle {
  const { writer } = turn;
  const [side] = request.sides;
  const command = spell(request);
  const company = side.symbols.length === 1 ? listings().get(side.symbols[0])?.name : undefined;
  const title = [stocksLabel(side, writer), company, side.period && spellPeriod(side.period)]
    .filter(Boolean)
    .join(" · ");
  const article = { type: "article", title, description: writer.text(`about-${request.command}`) } as const;
  if (html) {
    const figure = plainText(html)
      .match(/^Sharpe +\S+?(?=:|\s|$)/m)?.[0]
      .replace(/ +/, " ");
    const description = figure && /\d/.test(figure) ? figure : article.description;
    return {
      ...article,
      description,
      id: `filled:${position}`,
      input_message_content: { message_text: html, ...TEXT_FORMAT },
    };
  }
  // Only a message with a button can be edited later, and the button fills it in if Telegram does not tell us of the choice.
  const button = turn.button(writer.text("button-show"), "fill", command);
  const waiting = turn.html({ blocks: [[{ bold: title }, writer.text("inline-waiting")]] });
  return {
    ...article,
    id: button.callback_data,
    input_message_content: { message_text: waiting, ...TEXT_FORMAT },
    reply_markup: { inline_keyboard: [[button]] },
  };
}

export function createInline(): Composer<TurnContext> {
  const inline = new Composer<TurnContext>();
  let lookups = { minute: 0, byUser: new Map<number, number>() };

  inline.on("inline_query", async (ctx) => {
    const { turn, from } = ctx;
    const { vocabulary } = turn;
    const query = normalise(ctx.inlineQuery.query);
    const exact = [query, ...completions(query, vocabulary)].flatMap((text) => requestsIn(text, vocabulary, false));
    const found = exact.length > 0 ? exact : requestsIn(query, vocabulary, true);
    const requests = [...new Map(found.map((request) => [spell(request), request])).values()].slice(0, MOST_RESULTS);

    const minute = Math.floor(turn.parts.now() / 60_000);
    if (lookups.minute !== minute) lookups = { minute, byUser: new Map() };
    const count = (lookups.byUser.get(from.id) ?? 0) + 1;
    lookups.byUser.set(from.id, count);
    const filled =
      count > MOST_LOOKUPS_PER_MINUTE
        ? []
        : await Promise.all(requests.slice(0, MOST_FILLED).map((request) => cachedHtml(turn, request)));

    const button =
      requests.length > 0 ? undefined : { text: turn.writer.text("inline-hint"), start_parameter: "inline" };
    const results = requests.map((request, i) => card(turn, request, i, filled[i]));
    // By the time of any failure, the user has typed on.
    await ctx
      .answerInlineQuery(results, { is_personal: true, cache_time: 10, button })
      .catch(() => turn.parts.log("inline-late"));
  });

  inline.on("chosen_inline_result", async ({ turn, chosenInlineResult }) => {
    const press = decodeButton(turn.store, chosenInlineResult.result_id);
    if (!press || !chosenInlineResult.inline_message_id) return;
    const refusal = refusalOf(turn);
    if (refusal)
      throw new Problem(refusal.problem.note.code, refusal.problem.note.values, {
        offers: [{ command: press.command }],
      });
    await carryOut(turn, press);
  });

  return inline;
}
