import type * as z from "zod/mini";
import { HOME, HOME_SUFFIX } from "../../common/exchanges.ts";
import { AMERICAN_PREFIX, exchangeOfFullName, isStock } from "../../common/symbols.ts";

export interface RawReply {
  status: number;
  body: string;
}

export type FailureCause = "throttled" | "server" | "malformed" | "not-daily" | "timeout" | "network";

/** Yahoo failed to give a usable answer. It may do better next time, so this is never cached. */
export class YahooFailure extends Error {
  readonly reason: FailureCause;
  /** The HTTP status, if there was an answer. */
  readonly status?: number;

  constructor(reason: FailureCause, status?: number) {
    super(reason);
    this.name = "YahooFailure";
    this.reason = reason;
    this.status = status;
  }
}

/** The reply's JSON, if it has the schema's shape. A 400 or 404 passes, since those carry an answer. */
export function readJson<Schema extends z.ZodMiniType>({ status, body }: RawReply, schema: Schema): z.infer<Schema> {
  if (status === 429) throw new YahooFailure("throttled", status);
  if (![200, 400, 404].includes(status)) throw new YahooFailure("server", status);
  try {
    return schema.parse(JSON.parse(body));
  } catch {
    throw new YahooFailure("malformed", status);
  }
}

/** A full name as Yahoo spells it. */
export function encodeSymbol(name: string): string {
  const isHome = isStock(name) && exchangeOfFullName(name) === HOME;
  return encodeURIComponent(isHome ? name + HOME_SUFFIX : name.replace(AMERICAN_PREFIX, ""));
}

/** Unix seconds, far enough ahead to take in today's row. */
export function tomorrow(now: number): number {
  return Math.floor(now / 1000) + 86_400;
}
