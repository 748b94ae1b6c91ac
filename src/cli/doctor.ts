import { ALLOWED_UPDATES } from "../bot/bot.ts";
import { toIso } from "../common/days.ts";
import { HOME } from "../common/exchanges.ts";
import { Problem } from "../common/problem.ts";
import { localDay } from "../data/clock.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import { readRenewals, renewed } from "../data/reference/renewals.ts";
import { tablesOf } from "../data/reference/reviews.ts";
import { lastDay } from "../data/series.ts";
import { YahooFailure } from "../data/yahoo/reply.ts";
import type { Locale } from "../report/locale.ts";
import type { Finding } from "./check-worker.ts";
import { checkWorker } from "./check-worker.ts";
import type { Environment } from "./folder-store.ts";
import { renewalsStore } from "./folder-store.ts";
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

function tableFindings({ ratesTo, listingsTo, indices }: ReturnType<typeof tablesOf>): Finding[] {
  return [
    ["✓", { code: "doctor-tables", values: { rates: { date: ratesTo }, listings: { date: listingsTo } } }],
    ...Object.entries(indices).map(
      ([index, { knownTo, nextReview, overdue }]): Finding => [
        overdue ? "!" : "✓",
        {
          code: overdue ? "doctor-index-overdue" : "doctor-index",
          values: { index, date: { date: knownTo }, month: { month: nextReview } },
        },
      ],
    ),
  ];
}

/** Checks the token, the webhook, the Worker, Yahoo and the tables, and says what to do about each. */
export async function doctor(env: Environment, locale: Locale): Promise<number> {
  const [telegram, yahoo] = await Promise.all([checkTelegram(env), checkYahoo(env)]);
  const here = () =>
    tablesOf(renewed(builtInReference(), readRenewals(renewalsStore(env))), localDay(HOME, Date.now()));
  // A Worker's owner renews its lists there, and not on this computer.
  const findings = [...telegram, yahoo, ...tableFindings(telegram.find(([, , tables]) => tables)?.[2] ?? here())];
  showLines(process.stdout, ...findings.map(([mark, note]) => `${mark} ${locale.note(note)}`));
  return findings.some(([mark]) => mark === "✗") ? 1 : 0;
}
