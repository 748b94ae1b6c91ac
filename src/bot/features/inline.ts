import { Composer } from "grammy";
import type { InlineQueryResultArticle } from "grammy/types";
import { Notifier, sleep } from "../../common/notifier.ts";
import { Problem } from "../../common/problem.ts";
import { OTHER_NAMES, WELL_KNOWN } from "../../common/well-known.ts";
import type { FetchHooks } from "../../data/cache/cached-source.ts";
import { stocksLabel } from "../../report/heading.ts";
import type { Message } from "../../report/message.ts";
import { problemReply } from "../../report/replies/problem.ts";
import { fitScreen } from "../../report/screen.ts";
import { formatPeriod } from "../../request/period.ts";
import type { Request } from "../../request/request.ts";
import { requestsStartedBy } from "../../service/completions.ts";
import { button, pressOf } from "../../service/reply.ts";
import { respondToPress } from "../../service/respond.ts";
import { runStudy } from "../../service/run-study.ts";
import { countCards } from "../../service/stored/usage.ts";
import { aboutStudy } from "../../service/studies.ts";
import { decodeButton, needsStoring } from "../button-data.ts";
import { TEXT_FORMAT } from "../responder.ts";
import type { Turn, TurnContext } from "../turn.ts";

/** Every keystroke is a query, so only the first few results are looked up. */
const MOST_FILLED = 2;
const MOST_LOOKUPS_PER_MINUTE = 40;
const PATIENCE = 1000;
/** A card whose command has to be stored waits this long for the typing to stop. */
const TYPING_PAUSE = 600;

/** Typing never reaches Yahoo: only a chosen card does. */
const CACHE_ONLY: FetchHooks = {
  admit() {
    throw new Problem("inline-waiting");
  },
  progress: async () => {},
};

async function cachedMessage({ chat }: Turn, request: Request): Promise<Message | undefined> {
  const timer = new Notifier();
  const message = runStudy(chat, request, CACHE_ONLY).then(
    (answer) => answer.reply(chat.locale),
    // Whatever went wrong is met again, and explained, if the card is chosen.
    () => undefined,
  );
  const first = await Promise.race([message, timer.wait(PATIENCE).then(() => undefined)]);
  timer.notifyAll();
  return first;
}

function card(turn: Turn, request: Request, position: number, filled: Message | undefined): InlineQueryResultArticle {
  const { locale, host } = turn.chat;
  const [side] = request.sides;
  const [lone] = side.symbols.length === 1 ? side.symbols : [];
  const company = host.reference().listings.get(lone)?.name ?? WELL_KNOWN.get(lone) ?? OTHER_NAMES.get(lone);
  const title = [stocksLabel(side, locale), company, side.period && formatPeriod(side.period)]
    .filter(Boolean)
    .join(" · ");
  const showAll = button(locale.text("button-all"), "all", request);
  const brief = filled && !needsStoring(turn.chat.store, pressOf(showAll)) ? fitScreen(filled) : undefined;
  const message = brief ?? filled ?? { blocks: [[{ bold: title }, locale.text("inline-waiting")]] };
  const article = {
    type: "article",
    title,
    description: filled?.summary ?? locale.text(aboutStudy(request.command)),
    input_message_content: { message_text: turn.html(message), ...TEXT_FORMAT },
  } as const;
  if (filled)
    return {
      ...article,
      id: `filled:${position}`,
      ...(brief && { reply_markup: { inline_keyboard: [[turn.encode(showAll)]] } }),
    };
  // Only a message with a button can be edited later, and the button fills it in if Telegram does not tell us of the choice.
  const show = turn.encode(button(locale.text("button-show"), "fill", request));
  return { ...article, id: show.callback_data, reply_markup: { inline_keyboard: [[show]] } };
}

export function createInline(): Composer<TurnContext> {
  const inline = new Composer<TurnContext>();
  let lookups = { minute: 0, byUser: new Map<number, number>() };
  const latest = new Map<number, string>();

  inline.on("inline_query", async (ctx) => {
    const { turn, from } = ctx;
    const { host, locale, store } = turn.chat;
    const requests = requestsStartedBy(ctx.inlineQuery.query, turn.chat);

    const minute = Math.floor(host.now() / 60_000);
    if (lookups.minute !== minute) lookups = { minute, byUser: new Map() };
    const count = (lookups.byUser.get(from.id) ?? 0) + 1;
    lookups.byUser.set(from.id, count);
    latest.set(from.id, ctx.inlineQuery.id);
    const filled =
      count > MOST_LOOKUPS_PER_MINUTE
        ? []
        : await Promise.all(requests.slice(0, MOST_FILLED).map((request) => cachedMessage(turn, request)));

    const toStore = requests.filter(
      (request, i) => !filled[i] && needsStoring(store, pressOf(button("", "fill", request))),
    );
    if (toStore.length > 0) await sleep(TYPING_PAUSE);
    const typedOn = latest.get(from.id) !== ctx.inlineQuery.id;
    if (!typedOn) latest.delete(from.id);
    const left = toStore.length > 0 && (typedOn || !countCards(store, host.now(), toStore.length)) ? toStore : [];
    const results = requests.flatMap((request, i) => (left.includes(request) ? [] : card(turn, request, i, filled[i])));
    const said = left.length > 0 && !typedOn ? "inline-too-long" : requests.length === 0 && "inline-hint";
    const hint = said ? { text: locale.text(said), start_parameter: "inline" } : undefined;
    // By the time of any failure, the user has typed on.
    await ctx
      .answerInlineQuery(results, { is_personal: true, cache_time: 10, button: hint })
      .catch(() => host.log("inline-late"));
  });

  inline.on("chosen_inline_result", async ({ turn, chosenInlineResult }) => {
    const press = decodeButton(turn.chat.store, chosenInlineResult.result_id);
    if (!press || !chosenInlineResult.inline_message_id) return;
    const { refusal } = turn.job;
    if (!refusal) return turn.answer(() => respondToPress(turn.chat, press));
    // The card keeps its button, for when the limit has passed.
    const { locale } = turn.chat;
    const again = { text: locale.text("button-show"), callback_data: chosenInlineResult.result_id };
    await turn.responder.answer(turn.html(problemReply(refusal, locale)), [[again]]);
  });

  return inline;
}
