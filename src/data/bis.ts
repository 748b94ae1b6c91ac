import { readCsvTable } from "../common/csv.ts";
import { type Day, fromIso } from "../common/days.ts";
import { extendRates, type RateTable } from "./reference/rates.ts";

const SERIES_PATH = "/api/v2/data/dataflow/BIS/WS_CBPOL/1.0/D.ID";
/** BIS can be very slow. */
const TIMEOUT = 60_000;
const HEADERS = { "User-Agent": "Mozilla/5.0 (compatible; Bobot)" };

export class BisFailure extends Error {
  readonly reason: "timeout" | "network" | "no-rates";
  readonly status?: number;

  constructor(reason: BisFailure["reason"], status?: number) {
    super(reason);
    this.name = "BisFailure";
    this.reason = reason;
    this.status = status;
  }
}

/** Daily policy rates from the CSV of the Bank for International Settlements, oldest first. A missing day is NaN there. */
export function readBisRates(csv: string): [Day, number][] {
  const { header, rows } = readCsvTable(csv);
  const [date, percent] = ["TIME_PERIOD", "OBS_VALUE"].map((name) => header.indexOf(name));
  return rows
    .filter((row) => /^\d{4}-\d\d-\d\d$/.test(row[date]) && /^\d\d?(\.\d+)?$/.test(row[percent]))
    .map((row): [Day, number] => [fromIso(row[date]), Number(row[percent]) / 100])
    .sort(([a], [b]) => a - b);
}

/** The table brought up to date. Throws if BIS cannot be reached or gives no rates. */
export async function fetchRates(known: RateTable, today: Day, root?: string, timeout = TIMEOUT): Promise<RateTable> {
  const origin = (root || "https://stats.bis.org").replace(/\/+$/, "");
  const url = `${origin}${SERIES_PATH}?lastNObservations=${Math.max(30, today - known.knownTo)}&format=csv`;
  const signal = AbortSignal.timeout(timeout);
  const lost = () => Promise.reject(new BisFailure(signal.aborted ? "timeout" : "network"));
  const response = await fetch(url, { headers: HEADERS, signal, redirect: "manual" }).catch(lost);
  const observations = readBisRates(await response.text().catch(lost)).filter(([day]) => day <= today);
  if (!response.ok || observations.length === 0) throw new BisFailure("no-rates", response.status);
  return extendRates(known, observations);
}
