import { ALLOWED_UPDATES } from "../bot/bot.ts";
import { toIso } from "../common/days.ts";
import { Problem } from "../common/problem.ts";
import { lastDay } from "../data/series.ts";
import { YahooFailure } from "../data/yahoo/reply.ts";
import type { Locale } from "../report/locale.ts";
import type { Finding } from "./check-worker.ts";
import { checkWorker } from "./check-worker.ts";
import type { Environment } from "./folder-store.ts";
import { connect } from "./poll.ts";
import { showLines } from "./screen.ts";
import { probeYahoo } from "./yahoo-source.ts";

/** Telegram keeps a webhook's last error long after it has recovered. */
const RECENT_SECONDS = 3600;

async function checkTelegram(env: Environment): Promise<Finding[]> {
  const findings: Finding[] = [];
  try {
    const { api, me } = await connect(env);
    findings.push(["✓", { code: "doctor-token", values: { name: me.username } }]);
    if (!me.supports_inline_queries) findings.push(["!", { code: "doctor-inline-off" }]);
    const {
      url,
      pending_update_count: pending,
      last_error_message: error,
      last_error_date,
      allowed_updates,
    } = await api.getWebhookInfo();
    if (!url) return [...findings, ["!", { code: "doctor-no-webhook" }]];
    findings.push(["✓", { code: "doctor-webhook", values: { url, pending } }]);
    const recent = pending > 0 || Date.now() / 1000 - (last_error_date ?? Infinity) < RECENT_SECONDS;
    if (error && recent) findings.push(["✗", { code: "doctor-webhook-error", values: { error } }]);
    const missing = allowed_updates?.length ? ALLOWED_UPDATES.filter((kind) => !allowed_updates.includes(kind)) : [];
    if (missing.length > 0)
      findings.push(["✗", { code: "doctor-webhook-updates", values: { updates: { list: missing } } }]);
    findings.push(await checkWorker((env.WORKER_URL || url).replace(/\/(webhook\/?)?$/, ""), api.token));
  } catch (error) {
    findings.push(["✗", error instanceof Problem ? error.note : { code: "poll-no-telegram" }]);
  }
  return findings;
}

async function checkYahoo(env: Environment): Promise<Finding> {
  try {
    const series = await probeYahoo(env);
    return series
      ? ["✓", { code: "doctor-yahoo", values: { date: { date: toIso(lastDay(series)) } } }]
      : ["!", { code: "doctor-yahoo-stalled" }];
  } catch (error) {
    if (!(error instanceof YahooFailure)) throw error;
    return [
      "✗",
      error.reason === "throttled"
        ? { code: "doctor-yahoo-throttled" }
        : { code: "doctor-yahoo-failed", values: { cause: error.status ? `HTTP ${error.status}` : error.reason } },
    ];
  }
}

/** Checks the token, the webhook, the Worker and Yahoo, and says what to do about each. */
export async function doctor(env: Environment, locale: Locale): Promise<number> {
  const [telegram, yahoo] = await Promise.all([checkTelegram(env), checkYahoo(env)]);
  const findings = [...telegram, yahoo];
  showLines(process.stdout, ...findings.map(([mark, note]) => `${mark} ${locale.note(note)}`));
  return findings.some(([mark]) => mark === "✗") ? 1 : 0;
}
