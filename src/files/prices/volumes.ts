import { isMissing, parseNumber } from "../cells/number.ts";
import type { InputCell } from "../sheet.ts";
import { cellAt } from "../sheet.ts";
import type { Records } from "../tables/records.ts";

const SCALES: Record<string, number> = { K: 1e3, M: 1e6, B: 1e9 };

/** `61,99M`, `1.250.000` or `1250000`. Shares are whole, so without a letter a mark before three digits is for thousands. */
function readVolume(cell: InputCell): number {
  if (typeof cell !== "string") return parseNumber(cell, ".");
  const scale = SCALES[cell.slice(-1)];
  if (scale) return parseNumber(cell.slice(0, -1).replace(",", "."), ".") * scale;
  return parseNumber(cell, /^\d{1,3}(\.\d{3})+$|,\d\d?$/.test(cell) ? "," : ".");
}

/** A column of volumes, with 0 for a missing one. They are a help and not a need, so one bad cell just leaves them out. */
export function readVolumes({ rows }: Records, column: number | undefined): Float64Array | undefined {
  if (column === undefined) return undefined;
  const volumes = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const cell = cellAt(rows[index], column);
    const volume = readVolume(cell);
    // A fraction of a share shows that a spreadsheet has taken thousands for decimals.
    if (Number.isNaN(volume) ? !isMissing(cell) : volume < 0 || (volume < 1000 && volume % 1 > 0)) return undefined;
    volumes[index] = volume || 0;
  }
  return volumes;
}
