import { readCsvTable } from "../common/csv.ts";
import { type Day, fromIso, toIso } from "../common/days.ts";
import { extendRates, NO_RATES, type RateTable } from "./reference/rates.ts";

const SERIES_PATH = "/api/v2/data/dataflow/BIS/WS_CBPOL/1.0/D.";
/** BIS can be very slow. */
const TIMEOUT = 60_000;
const PATIENCE = 10_000;
const EARLIEST = "1999-12-01";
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
    .filter((row) => /^\d{4}-\d\d-\d\d$/.test(row[date]) && /^-?\d\d?(\.\d+)?$/.test(row[percent]))
    .map((row): [Day, number] => [fromIso(row[date]), Number(row[percent]) / 100])
    .sort(([a], [b]) => a - b);
}

async function fetchObservations(query: string, today: Day, root: string | undefined, timeout: number) {
  const origin = (root || "https://stats.bis.org").replace(/\/+$/, "");
  const signal = AbortSignal.timeout(timeout);
  const lost = () => Promise.reject(new BisFailure(signal.aborted ? "timeout" : "network"));
  const response = await fetch(`${origin}${SERIES_PATH}${query}&format=csv`, {
    headers: HEADERS,
    signal,
    redirect: "manual",
  }).catch(lost);
  const observations = readBisRates(await response.text().catch(lost)).filter(([day]) => day <= today);
  if (!response.ok || observations.length === 0) throw new BisFailure("no-rates", response.status);
  return observations;
}

/** The BI rate's table brought up to date. Throws if BIS cannot be reached or gives no rates. */
export async function fetchRates(known: RateTable, today: Day, root?: string, timeout = TIMEOUT): Promise<RateTable> {
  const query = `ID?lastNObservations=${Math.max(30, today - known.knownTo)}`;
  return extendRates(known, await fetchObservations(query, today, root, timeout));
}

/** Another area's table, continued from what is known of it or else fetched whole. Someone is waiting for it. */
export async function fetchAreaRates(
  area: string,
  known: RateTable | null,
  today: Day,
  root?: string,
): Promise<RateTable> {
  const query = `${area}?startPeriod=${known ? toIso(known.knownTo - 30) : EARLIEST}&detail=dataonly`;
  return extendRates(known ?? { ...NO_RATES, knownTo: 0 }, await fetchObservations(query, today, root, PATIENCE));
}
