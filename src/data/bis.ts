import { readCsvTable } from "../common/csv.ts";
import { type Day, fromIso } from "../common/days.ts";
import { extendRates, type RateTable } from "./reference/rates.ts";

const SERIES_PATH = "/api/v2/data/dataflow/BIS/WS_CBPOL/1.0/D.ID";
const TIMEOUT = 5000;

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
export async function fetchRates(known: RateTable, today: Day, root?: string): Promise<RateTable> {
  const origin = (root || "https://stats.bis.org").replace(/\/+$/, "");
  const url = `${origin}${SERIES_PATH}?lastNObservations=${Math.max(30, today - known.knownTo)}&format=csv`;
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT), redirect: "manual" });
  const observations = readBisRates(await response.text()).filter(([day]) => day <= today);
  if (!response.ok || observations.length === 0) throw new Error("BIS gave no rates");
  return extendRates(known, observations);
}
