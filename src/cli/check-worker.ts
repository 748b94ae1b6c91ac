import type { CheckReport } from "../bot/check-report.ts";
import { CHECK_HEADER, CHECK_PATH, checkKey, checkReport } from "../bot/check-report.ts";
import type { Note } from "../common/note.ts";

/** Sound, worth knowing, or broken. */
export type Finding = [mark: "✓" | "!" | "✗", note: Note, tables?: CheckReport["tables"]];

const TIMEOUT = 180_000;

/** Has the Worker at `url` check itself, and says what to do if it fails. */
export async function checkWorker(url: string, token: string): Promise<Finding> {
  const options = { method: "POST", headers: { [CHECK_HEADER]: await checkKey(token) }, redirect: "manual" } as const;
  const response = await fetch(url + CHECK_PATH, { ...options, signal: AbortSignal.timeout(TIMEOUT) }).catch(
    () => undefined,
  );
  if (!response) return ["✗", { code: "check-unreachable", values: { url } }];
  const { data: report } = checkReport.safeParse(await response.json().catch(() => undefined));
  // A Worker that runs out of CPU or memory cannot say so itself.
  if (!report)
    return [
      "✗",
      {
        code: response.status >= 500 ? "check-crashed" : "check-outdated",
        values: { url, status: String(response.status) },
      },
    ];
  const { failed, reason = "", status, fetched, tables } = report;
  if (!failed) return ["✓", { code: "check-passed", values: { fetched } }, tables];
  return ["✗", { code: `check-${failed}`, values: { cause: status ? `HTTP ${status}` : reason } }, tables];
}
