import { Api, GrammyError, HttpError } from "grammy";
import { readAtMost } from "../common/bytes.ts";
import { sleep } from "../common/notifier.ts";
import { fileTooLarge } from "../files/limits.ts";
import type { BotDependencies } from "./dependencies.ts";
import { type Job, TryLater } from "./job.ts";

/** Worthless a few seconds later, so never tried twice. */
const SHORT_LIVED = new Set(["answerCallbackQuery", "answerInlineQuery", "sendChatAction"]);
const TIMEOUT_SECONDS = 20;
/** A slow message usually still arrives, so giving up on it early, and trying again, would show it twice. */
const SENDING_TIMEOUT_SECONDS = 120;

/** Marks a call that is not worth a second try. grammY types signals as its polyfill's. */
export const ONE_TRY = new AbortController().signal as never;

const RETRY_DELAYS = [0.5, 2];
const LONGEST_WAIT_SECONDS = 10;

/**
 * Counts every request against the job, and retries briefly; a longer wait is the host's business.
 * The auto-retry plugin cannot bound its retries of network errors, and each one spends an outside request.
 */
export function limitAndRetry(api: Api, job: Pick<Job, "spend">): void {
  api.config.use(async (call, method, payload, signal) => {
    for (const delay of SHORT_LIVED.has(method) || signal === ONE_TRY ? [] : RETRY_DELAYS) {
      job.spend();
      const reply = await call(method, payload).catch((error) => {
        if (!(error instanceof HttpError)) throw error;
      });
      if (reply?.ok) return reply;
      const wait = reply?.parameters?.retry_after ?? delay;
      if (reply && (!isTemporary(reply.error_code) || wait > LONGEST_WAIT_SECONDS)) return reply;
      await sleep(wait * 1000);
    }
    job.spend();
    return call(method, payload);
  });
}

const isTemporary = (status: number) => status === 429 || status >= 500;

export function says(error: unknown, text: RegExp): boolean {
  return error instanceof GrammyError && text.test(error.description);
}

/** The error as a request to come back later, if time may cure it. */
export function asTryLater(error: unknown): TryLater | undefined {
  if (error instanceof TryLater) return error;
  if (error instanceof HttpError) return new TryLater();
  const passing = error instanceof GrammyError && isTemporary(error.error_code);
  return passing ? new TryLater(error.parameters.retry_after) : undefined;
}

/** The group lets us write, but not send photos or files. Telegram will not change its mind. */
export const isMediaForbidden = (error: unknown) =>
  says(error, /rights to send (photos|documents|media)|CHAT_SEND_(PHOTOS|DOCS|MEDIA)_FORBIDDEN/);

/** We were blocked, removed or muted, so there is nobody to tell. */
export function isUnreachable(error: unknown): boolean {
  return (
    (error instanceof GrammyError && error.error_code === 403) ||
    says(error, /chat not found|rights to send text|TOPIC_CLOSED/)
  );
}

export async function download(
  api: Api,
  { token, client }: BotDependencies,
  job: Job,
  fileId: string,
  limit: number,
): Promise<Uint8Array> {
  const file = await api.getFile(fileId).catch((error) => {
    throw says(error, /file is too big/) ? fileTooLarge() : error;
  });
  if ((file.file_size ?? 0) > limit) throw fileTooLarge();
  job.spend();
  let bytes: Uint8Array | undefined;
  try {
    const url = `${client?.apiRoot ?? "https://api.telegram.org"}/file/bot${token}/${file.file_path}`;
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
    if (!response.ok) throw new TryLater();
    bytes = await readAtMost(response.body, limit);
  } catch {
    // Not passed on: a fetch error can quote the URL, and so the token.
    throw new TryLater();
  }
  if (!bytes) throw fileTooLarge();
  return bytes;
}

/** grammY's settings for an API origin that may be replaced by a stand-in. */
export function clientOptions(apiRoot: string | undefined, timeoutSeconds = SENDING_TIMEOUT_SECONDS) {
  return { timeoutSeconds, ...(apiRoot && { apiRoot: apiRoot.replace(/\/+$/, "") }) };
}

/** An API client for work outside any update. */
export function createApi(token: string, apiRoot: string | undefined, spend = () => {}): Api {
  const api = new Api(token, clientOptions(apiRoot, TIMEOUT_SECONDS));
  limitAndRetry(api, { spend });
  return api;
}
