import { Inflate } from "fflate";
import { Problem } from "../../common/problem.ts";
import { inMegabytes, MAX_UNZIPPED_BYTES } from "../limits.ts";

export interface ZipEntry {
  packed: Uint8Array;
  isStored: boolean;
  size: number;
  checksum: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is kept in a Zip64 record. */
const SEE_ZIP64 = 0xffffffff;
/** Deflate expands at most a thousandfold, so one step yields at most 4 MB. */
const STEP_BYTES = 4096;

export const damaged = () => new Problem("file-damaged-workbook");

/** The entries by lower-case path. Their declared sizes are held to the limit here, and to the truth by `unpack`. */
export function listEntries(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read = (at: number, length: 2 | 4) => {
    if (at < 0 || at + length > bytes.length) throw damaged();
    return length === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  let end = bytes.length - 22;
  while (read(end, 4) !== END_OF_DIRECTORY) end--;
  let at = read(end + 16, 4);
  if (at === SEE_ZIP64) at = read(read(end - 12, 4) + 48, 4);

  const entries = new Map<string, ZipEntry>();
  const decoder = new TextDecoder();
  let total = 0;
  while (read(at, 4) === DIRECTORY_ENTRY) {
    const extra = at + 46 + read(at + 28, 2);
    const extraEnd = extra + read(at + 30, 2);
    let zip64 = extra;
    while (zip64 + 4 <= extraEnd && read(zip64, 2) !== 1) zip64 += 4 + read(zip64 + 2, 2);
    const [size, packedSize, header] = [24, 20, 42].map((field) => {
      if (read(at + field, 4) !== SEE_ZIP64) return read(at + field, 4);
      zip64 += 8;
      return read(zip64 - 4, 4) + read(zip64, 4) * 2 ** 32;
    });
    total += Math.max(size, packedSize);
    if (total > MAX_UNZIPPED_BYTES) {
      throw new Problem("file-too-large-unzipped", { limit: inMegabytes(MAX_UNZIPPED_BYTES) });
    }
    const start = header + 30 + read(header + 26, 2) + read(header + 28, 2);
    const path = decoder.decode(bytes.subarray(at + 46, extra));
    entries.set(path.toLowerCase().replaceAll("\\", "/"), {
      packed: bytes.subarray(start, start + packedSize),
      isStored: read(at + 10, 2) === 0,
      size,
      checksum: read(at + 16, 4),
    });
    at = extraEnd + read(at + 32, 2);
  }
  return entries;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** Yields an entry piece by piece. The checksum matters: a flipped bit can turn one price into another. */
export function* unpack(entry: ZipEntry): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => pieces.push(piece));
  let size = 0;
  let checksum = -1;
  for (let at = 0; at < entry.packed.length && size < entry.size; at += STEP_BYTES) {
    const step = entry.packed.subarray(at, at + STEP_BYTES);
    try {
      if (entry.isStored) pieces.push(step);
      else inflater.push(step, at + STEP_BYTES >= entry.packed.length);
    } catch {
      throw damaged();
    }
    for (const piece of pieces.splice(0)) {
      size += piece.length;
      if (size > entry.size) throw damaged();
      for (let index = 0; index < piece.length; index++) {
        checksum = CRC_TABLE[(checksum ^ piece[index]) & 0xff] ^ (checksum >>> 8);
      }
      yield piece;
    }
  }
  if (size !== entry.size || ~checksum >>> 0 !== entry.checksum) throw damaged();
}
