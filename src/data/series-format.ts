// The header is the version, the frequency, the number of price columns and the bytes per price (a byte each), and the
// row count (32 bits). The closes follow, then the adjusted closes if they are their own column, then the days (32 bits
// each). Version 1 ends there. Version 2 adds the volumes (32-bit floats) if there are any, the events as JSON if there
// is a list, and a last byte that is 1 if there are volumes. In version 3 that JSON is an object of all
// the series' further fields, the events among them. All is little-endian.

import { concatBytes, fromJsonBytes, toJsonBytes } from "../common/bytes.ts";
import { FINEST_FIRST } from "../common/days.ts";
import type { CorporateActions, Series } from "./series.ts";

const VERSION = 3;
const HEADER_BYTES = 8;

/** Prices take four bytes where that loses nothing, as with Yahoo's, and eight otherwise. */
export function encodeSeries({ days, close, adjusted, frequency, volume, ...further }: Series): Uint8Array {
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
    toJsonBytes(further),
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
  const fits = version === 1 ? bytes.length === end : version >= 2 && version <= VERSION && bytes.length > end;
  if (!fits || !FINEST_FIRST[frequency]) throw new RangeError("Not a stored series");
  const Prices = width === 4 ? Float32Array : Float64Array;
  const startOf = (column: number) => byteOffset + HEADER_BYTES + column * rows * width;
  const column = (i: number) => new Float64Array(new Prices(buffer as ArrayBuffer, startOf(i), rows));
  const close = column(0);
  const json = bytes.length > end + 1 ? fromJsonBytes(bytes.subarray(end, -1)) : undefined;
  return {
    days: new Int32Array(buffer, startOf(columns), rows).slice(),
    close,
    adjusted: columns === 2 ? column(1) : close,
    frequency: FINEST_FIRST[frequency],
    ...(hasVolume && { volume: new Float32Array(buffer, startOf(columns) + 4 * rows, rows).slice() }),
    ...(version === 2 && json ? { events: json as CorporateActions } : (json as Partial<Series> | undefined)),
  };
}
