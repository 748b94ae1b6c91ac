import { FINEST_FIRST } from "../common/days.ts";
import type { Series } from "./series.ts";

// Version 1: version, frequency, price columns and bytes per price (a byte each), the row count (32 bits), the
// closes, the adjusted closes if they are their own column, then the days (32 bits each). Little-endian.
const VERSION = 1;
const HEADER_BYTES = 8;

/** Prices take four bytes where that loses nothing, as with Yahoo's, and eight otherwise. */
export function encodeSeries({ days, close, adjusted, frequency }: Series): Uint8Array {
  const columns = adjusted === close ? [close] : [close, adjusted];
  const narrow = columns.every((column) => column.every((price) => Object.is(Math.fround(price), price)));
  const Prices = narrow ? Float32Array : Float64Array;
  const columnBytes = days.length * Prices.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(HEADER_BYTES + columns.length * columnBytes + days.byteLength);
  bytes.set([VERSION, FINEST_FIRST.indexOf(frequency), columns.length, Prices.BYTES_PER_ELEMENT]);
  new DataView(bytes.buffer).setUint32(4, days.length, true);
  for (const [i, column] of columns.entries())
    new Prices(bytes.buffer, HEADER_BYTES + i * columnBytes, days.length).set(column);
  new Int32Array(bytes.buffer, HEADER_BYTES + columns.length * columnBytes).set(days);
  return bytes;
}

export function decodeSeries(bytes: Uint8Array): Series {
  const [version, frequency, columns, width] = bytes;
  // Typed arrays need an aligned start.
  const { buffer, byteOffset } = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  const rows = new DataView(buffer, byteOffset, bytes.length).getUint32(4, true);
  if (version !== VERSION || !FINEST_FIRST[frequency] || bytes.length !== HEADER_BYTES + rows * (columns * width + 4)) {
    throw new RangeError("Not a stored series");
  }
  const Prices = width === 4 ? Float32Array : Float64Array;
  const startOf = (column: number) => byteOffset + HEADER_BYTES + column * rows * width;
  const column = (i: number) => new Float64Array(new Prices(buffer as ArrayBuffer, startOf(i), rows));
  const close = column(0);
  return {
    days: new Int32Array(buffer, startOf(columns), rows).slice(),
    close,
    adjusted: columns === 2 ? column(1) : close,
    frequency: FINEST_FIRST[frequency],
  };
}
