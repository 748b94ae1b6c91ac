import * as z from "zod/mini";
import { EXCHANGES, HOME } from "../../common/exchanges.ts";
import { Problem } from "../../common/problem.ts";
import { lastFinishedDay } from "../../data/clock.ts";
import type { RateTable } from "../../data/reference/rates.ts";
import { NO_RENEWALS } from "../../data/reference/renewals.ts";
import type { Chat } from "../chat.ts";
import { readCommandLine } from "../command-line.ts";
import { fetchHooks } from "../fetch-hooks.ts";
import { readLedger } from "../stored/ledger.ts";
import { countCommand } from "../stored/usage.ts";
import { isStudy } from "../studies.ts";
import type { PageProfile, Refusal } from "./protocol.ts";
import { MOST_SYMBOLS_AT_ONCE, packPrices } from "./protocol.ts";

/** A request under `/api/`, from a user whom the host has already recognised. */
export interface PageCall {
  method: string;
  path: string;
  body: string;
}

/** Has a command answered in the user's chat, as if it had been typed or its Excel button pressed. */
export type SendToChat = (command: string, action: "run" | "excel") => Promise<void>;

export const LARGEST_PAGE_CALL = 16 * 1024;

const HEADERS = { "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff" };
const json = (value: unknown, status = 200) => Response.json(value, { status, headers: HEADERS });
const binary = (body: ReadableStream) =>
  new Response(body, { headers: { ...HEADERS, "Content-Type": "application/octet-stream" } });

export const refusePage = ({ note, kind }: Problem, status: number) => json({ note, kind } satisfies Refusal, status);

function read<Schema extends z.ZodMiniType>(schema: Schema, body: string): z.infer<Schema> {
  try {
    return schema.parse(JSON.parse(body));
  } catch {
    throw new Problem("page-bad-call");
  }
}

const PRICES_CALL = z.object({
  symbols: z
    .array(z.string().check(z.regex(/^(US:|\^)?[A-Z0-9][A-Z0-9&.=-]{0,23}$/)))
    .check(z.maxLength(MOST_SYMBOLS_AT_ONCE)),
});
const RATES_CALL = z.object({ exchange: z.string() });
const FILE_CALL = z.object({ name: z.string() });
const SEND_CALL = z.object({ command: z.string().check(z.maxLength(4096)), action: z.enum(["run", "excel"]) });

async function profileOf(chat: Chat, canSend: boolean): Promise<PageProfile> {
  const { host, profile, held, files } = chat;
  const { language, period, fees, lists } = profile;
  return {
    settings: { language: host.language ?? language, period, fees },
    lists,
    held,
    files: files.flatMap(({ name, symbols, span }) => (span ? { name, symbols, span } : [])),
    filesGiven: host.filesGiven ?? false,
    folderSymbols: host.folderSymbols ?? [],
    online: host.online,
    preferDemo: host.preferDemo ?? false,
    maxSymbols: Number.isFinite(host.limits.maxSymbols) ? host.limits.maxSymbols : null,
    renewals: (await host.renewals?.load([])) ?? NO_RENEWALS,
    now: host.now(),
    canSend,
  };
}

/** Whole histories up to the latest close, so that no change of period or rule needs more of them. */
async function pricesOf(chat: Chat, symbols: string[]): Promise<ReadableStream> {
  const today = lastFinishedDay(HOME, chat.host.now());
  const source = chat.host.source(fetchHooks(chat), HOME);
  await chat.caller.reserve?.(symbols, 0);
  const lookups = await source.prices([...new Set(symbols)], { from: 0, to: today }, today + 1, true);
  return packPrices({ lookups, rates: await source.rates(today) });
}

/** The risk-free rate of another exchange. */
async function ratesOf(chat: Chat, code: string): Promise<RateTable | null> {
  const exchange = EXCHANGES.find((one) => one.code === code);
  if (!exchange) throw new Problem("page-bad-call");
  return (await chat.host.source(fetchHooks(chat), exchange).rates(lastFinishedDay(exchange, chat.host.now()))) ?? null;
}

function fileOf({ files }: Chat, name: string): ReadableStream {
  const file = files.findLast((one) => one.name === name);
  if (!file) throw new Problem("page-file-gone");
  const found = file.symbols.flatMap((symbol) => {
    const value = file.series(symbol);
    return value ? [[symbol, { value, knownThrough: Infinity }] as const] : [];
  });
  return packPrices({ lookups: new Map(found) });
}

async function route(chat: Chat, { method, path, body }: PageCall, send?: SendToChat): Promise<Response> {
  const call = `${method} ${path}`;
  if (call === "GET /api/profile") return json(await profileOf(chat, send !== undefined));
  if (call === "GET /api/trades") return json(readLedger(chat.store).trades);
  if (call === "POST /api/prices") return binary(await pricesOf(chat, read(PRICES_CALL, body).symbols));
  if (call === "POST /api/rates") return json(await ratesOf(chat, read(RATES_CALL, body).exchange));
  if (call === "POST /api/file") return binary(fileOf(chat, read(FILE_CALL, body).name));
  if (call !== "POST /api/send" || !send) return refusePage(new Problem("page-bad-call"), 404);
  const { command, action } = read(SEND_CALL, body);
  // A link can put any command on the page, so none is sent that could change what is stored.
  const name = readCommandLine(command)?.name;
  if (!isStudy(name) && name !== "holdings") throw new Problem("page-bad-call");
  await send(command, action);
  return json({ sent: true });
}

/** Each call counts as one of the chat's commands. */
export async function answerPage(chat: Chat, call: PageCall, send?: SendToChat): Promise<Response> {
  const { store, host } = chat;
  try {
    const limit = Number.isFinite(host.limits.commandsPerDay) && countCommand(store, host.limits, host.now(), {});
    if (limit) throw limit.problem;
    return await route(chat, call, send);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    host.log("refused", { code: error.note.code });
    return refusePage(error, error.note.code.startsWith("limit-") ? 429 : error.kind === "input" ? 400 : 503);
  }
}
