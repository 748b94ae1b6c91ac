import { Problem } from "../common/problem.ts";
import type { Refusal } from "../service/page/protocol.ts";

/** A cold index comes from Yahoo first, and then over a phone's connection. */
const TIMEOUT = 120_000;

/** The body of the host's answer. Anything else is thrown as a Problem. With `body`, it is a POST. */
export async function callHost(initData: string, path: string, body?: object): Promise<Uint8Array> {
  const offline = () => Promise.reject(new Problem("page-offline", {}, { kind: "upstream" }));
  const response = await fetch(`/api/${path}`, {
    headers: initData ? { Authorization: `tma ${initData}` } : {},
    signal: AbortSignal.timeout(TIMEOUT),
    ...(body && { method: "POST", body: JSON.stringify(body) }),
  }).catch(offline);
  if (response.ok) return new Uint8Array(await response.arrayBuffer().catch(offline));
  const { note, kind }: Partial<Refusal> = await response.json().catch(() => ({}));
  // A limit passes with time, so it is offered again like an outage.
  throw new Problem(note?.code ?? "page-server-failed", note?.values, {
    kind: response.status === 429 ? "upstream" : (kind ?? "upstream"),
  });
}
