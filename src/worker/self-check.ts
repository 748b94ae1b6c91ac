import type { CheckReport } from "../bot/check-report.ts";
import { describeError } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import { memoryStore } from "../common/store.ts";
import { isFresh, openCopy } from "../data/cache/copy.ts";
import { keyOf, PRICES } from "../data/cache/feeds.ts";
import type { CacheQuery } from "../data/cache/gateway.ts";
import { builtInReference } from "../data/reference/built-in.ts";
import { currentMembers } from "../data/reference/reference.ts";
import { Chat } from "../service/chat.ts";
import { NO_LIMITS } from "../service/stored/usage.ts";
import { answerStudy } from "../service/study.ts";
import type { Env } from "./env.ts";
import { gatewayObject, now } from "./env.ts";
import { rasteriser, workerHost } from "./isolate.ts";

const reasonOf = (error: unknown) => (error instanceof Problem ? error.note.code : String(describeError(error).error));

/** Fetches every current member of the indices, cached or not: more requests than one invocation may make. */
async function fetchAfresh(env: Env): Promise<{ wanted: number; fetched: number }> {
  const keys = [...new Set(currentMembers(builtInReference()))].map((symbol) => keyOf(PRICES, symbol));
  let query: CacheQuery = { keys, since: now(), fetch: "now" };
  let fetched = 0;
  while (query.keys.length > 0) {
    const { copies, pending, askedAt } = await gatewayObject(env).collect(query);
    fetched += copies.filter(({ bytes }) => isFresh(openCopy(bytes), query.since, now())).length;
    query = { ...query, keys: pending, askedAt };
  }
  return { wanted: keys.length, fetched };
}

async function drawChart(env: Env): Promise<void> {
  const host = { ...workerHost(env, "self-check"), limits: NO_LIMITS };
  const chat = new Chat(host, memoryStore(), { async handOver() {} });
  const { attachments: [chart] = [] } = await answerStudy(chat, "optimal", `${chat.indices[0]} 3y`, "chart");
  if (!chart || !("svg" in chart)) throw new RangeError("No chart");
  await rasteriser(chart.svg);
}

/** Tries what only Cloudflare itself can show: that Yahoo answers it, and that the plan allows the main job. */
export async function selfCheck(env: Env): Promise<CheckReport> {
  let report: CheckReport = { failed: "price", fetched: 0 };
  try {
    const failure = await gatewayObject(env).probe();
    if (failure) return { ...report, reason: failure.reason, status: failure.status };
    report = { failed: "index", fetched: 0 };
    const { wanted, fetched } = await fetchAfresh(env);
    if (fetched < wanted) return { ...report, fetched, reason: `${fetched}/${wanted}` };
    report = { failed: "chart", fetched };
    await drawChart(env);
    return { fetched };
  } catch (error) {
    return { ...report, reason: reasonOf(error) };
  }
}
