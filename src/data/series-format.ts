// The header is the version, the frequency, the number of price columns and the bytes per price (a byte each), and the
// row count (32 bits). The closes follow, then the adjusted closes if they are their own column, then the days (32 bits
// each). Version 1 ends there. Version 2 adds the volumes (32-bit floats) if there are any, the events as JSON if there
// is a list, and a last byte that is 1 if there are volumes. All is little-endian.

import { concatBytes, fromJsonBytes, toJsonBytes } from "../common/bytes.ts";
import { FINEST_FIRST } from "../common/days.ts";
import type { CorporateActions, Series } from "./series.ts";

const VERSION = 2;
const HEADER_BYTES = 8;

/** Prices take four bytes where that loses nothing, as with Yahoo's, and eight otherwise. */
export function encodeSeries({ days, close, adjusted, frequency, volume, events }: Series): Uint8Array {
  const columns = adjusted === close ? [close] : [close, adjusted];
  const narrow = columns.every((column) => column.every((price) => Object.is(Math.fround(price), price)));
  const Prices = narrow ? Float32Array : Float64Array;
  const header = new Uint8Array([VERSION, FINEST_FIRST.indexOf(frequency), columns.length, Prices.BYTES_PER_ELEMENT]);
  return concatBytes([
    header,
    Uint32Array.of(days.length),
    ...columns.map((column) => new Prices(column)),
    days,
    ...(volume ? [volume] : []),
    ...(events ? [toJsonBytes(events)] : []),
    Uint8Array.of(volume ? 1 : 0),
  ]);
}

export function decodeSeries(bytes: Uint8Array): Series {
  const [version, frequency, columns, width] = bytes;
  // Typed arrays need an aligned start.
  const { buffer, byteOffset } = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  const rows = new DataView(buffer, byteOffset, bytes.length).getUint32(4, true);
  const hasVolume = version > 1 && bytes[bytes.length - 1] === 1;
  const end = HEADER_BYTES + rows * (columns * width + (hasVolume ? 8 : 4));
  const fits = version === 1 ? bytes.length === end : version === VERSION && bytes.length > end;
  if (!fits || !FINEST_FIRST[frequency]) throw new RangeError("Not a stored series");
  const Prices = width === 4 ? Float32Array : Float64Array;
  const startOf = (column: number) => byteOffset + HEADER_BYTES + column * rows * width;
  const column = (i: number) => new Float64Array(new Prices(buffer as ArrayBuffer, startOf(i), rows));
  const close = column(0);
  return {
    days: new Int32Array(buffer, startOf(columns), rows).slice(),
    close,
    adjusted: columns === 2 ? column(1) : close,
    frequency: FINEST_FIRST[frequency],
    ...(hasVolume && { volume: new Float32Array(buffer, startOf(columns) + 4 * rows, rows).slice() }),
    ...(bytes.length > end + 1 && { events: fromJsonBytes(bytes.subarray(end, -1)) as CorporateActions }),
  };
}
