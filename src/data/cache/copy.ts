import { checksum } from "../../common/bytes.ts";

/** What a service said about one symbol. */
export interface Copy<Value> {
  /** Null when it has nothing. */
  value: Value | null;
  fetchedAt: number;
  /** Later than `fetchedAt` when the last answer was a stub, and the older value was kept. */
  checkedAt: number;
}

export interface Codec<Value> {
  encode(value: Value): Uint8Array;
  decode(bytes: Uint8Array): Value;
}

// Version 1: the version and a checksum of all that follows (32 bits each), the two times (64-bit floats), the value.
const VERSION = 1;
const HEADER_BYTES = 24;
const UNKNOWN_REMEMBERED = 6 * 3_600_000;

export function encodeCopy<Value>({ value, fetchedAt, checkedAt }: Copy<Value>, codec: Codec<Value>): Uint8Array {
  const payload = value === null ? new Uint8Array() : codec.encode(value);
  const bytes = new Uint8Array(HEADER_BYTES + payload.length);
  const header = new DataView(bytes.buffer);
  bytes.set(payload, HEADER_BYTES);
  header.setFloat64(8, fetchedAt, true);
  header.setFloat64(16, checkedAt, true);
  header.setUint32(0, VERSION, true);
  header.setUint32(4, checksum(bytes.subarray(8)), true);
  return bytes;
}

/** A copy with its value still in bytes. Undefined for damaged bytes, or for a version we do not know. */
export function openCopy(bytes: Uint8Array | undefined): Copy<Uint8Array> | undefined {
  if (!bytes || bytes.length < HEADER_BYTES) return undefined;
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  if (header.getUint32(0, true) !== VERSION || header.getUint32(4, true) !== checksum(bytes.subarray(8)))
    return undefined;
  const value = bytes.length > HEADER_BYTES ? bytes.subarray(HEADER_BYTES) : null;
  return { value, fetchedAt: header.getFloat64(8, true), checkedAt: header.getFloat64(16, true) };
}

export function decodeCopy<Value>(bytes: Uint8Array | undefined, codec: Codec<Value>): Copy<Value> | undefined {
  const copy = openCopy(bytes);
  return copy && { ...copy, value: copy.value && codec.decode(copy.value) };
}

/** Whatever its last row, a copy will do if the service was asked at or after `since`. */
export function isFresh(copy: Copy<unknown> | undefined, since: number, now: number): boolean {
  return copy !== undefined && copy.checkedAt >= (copy.value === null ? now - UNKNOWN_REMEMBERED : since);
}
