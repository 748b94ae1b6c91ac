import type { Problem } from "../common/problem.ts";
import { countCommand } from "./chat/usage.ts";
import type { Turn } from "./turn.ts";

/** Counts the update against its chat's limits, once however often it runs. Gives the refusal if it is over them. */
export function refusalOf(
  turn: Turn,
  details: { digest?: number; burst?: boolean } = {},
): { problem: Problem; told: boolean } | undefined {
  const { job, store, parts } = turn;
  if (job.state.admitted) return undefined;
  const refusal = countCommand(store, parts.limits, parts.now(), details);
  if (refusal) parts.log("limited", { code: refusal.problem.note.code });
  else job.state.admitted = true;
  return refusal;
}
