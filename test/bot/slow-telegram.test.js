import { Api } from "grammy";
import { afterEach, expect, it, vi } from "vitest";
import { freshJob } from "../../src/bot/job.ts";
import { clientOptions, limitAndRetry } from "../../src/bot/telegram.ts";
import { TOKEN } from "../support/telegram.js";

afterEach(() => vi.useRealTimers());

it("a message that Telegram takes a minute to confirm is sent once", async () => {
  vi.useFakeTimers();
  const confirmation = { json: async () => ({ ok: true, result: { message_id: 7 } }) };
  const fetch = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 60_000, confirmation)));
  const api = new Api(TOKEN, { ...clientOptions("http://127.0.0.1:1"), fetch });
  limitAndRetry(api, freshJob());
  const sent = api.sendMessage(1, "Hello");
  await vi.runAllTimersAsync();
  expect(await sent).toEqual({ message_id: 7 });
  expect(fetch).toHaveBeenCalledTimes(1);
});
