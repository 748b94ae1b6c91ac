import { type RawReply, YahooFailure } from "./reply.ts";

export interface YahooSettings {
  YAHOO_API_ROOT?: string;
  YAHOO_USER_AGENT?: string;
}

/** Each attempt goes to the next host, since Yahoo's two throttle differently. */
export type YahooClient = (path: string, attempt: number, timeout: number) => Promise<RawReply>;

const HOSTS = ["https://query1.finance.yahoo.com", "https://query2.finance.yahoo.com"];

export function createYahooClient(settings: YahooSettings): YahooClient {
  const roots = settings.YAHOO_API_ROOT ? [settings.YAHOO_API_ROOT.replace(/\/+$/, "")] : HOSTS;
  // No User-Agent gets 429, and so, at times, does a full browser's.
  const headers = { "User-Agent": settings.YAHOO_USER_AGENT || "Mozilla/5.0", Accept: "application/json" };
  return async (path, attempt, timeout) => {
    const abort = new AbortController();
    const timer = setTimeout(() => abort.abort(), timeout);
    try {
      // A redirect would be a second outside request that nobody counted.
      const url = roots[attempt % roots.length] + path;
      const response = await fetch(url, { headers, signal: abort.signal, redirect: "manual" });
      return { status: response.status, body: await response.text() };
    } catch {
      throw new YahooFailure(abort.signal.aborted ? "timeout" : "network");
    } finally {
      clearTimeout(timer);
    }
  };
}
