import { concatBytes } from "../../common/bytes.ts";
import { damaged } from "./zip.ts";

const SECTORS_IN_HEADER = 109;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
/** Numbers from here up mark the end of a chain, or a free sector. */
const NO_SECTOR = 0xfffffffa;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Follows a chain of sectors through its table. One that is longer than its container runs in a circle. */
function chain(first: number, table: DataView, container: Uint8Array, size: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let sector = first; sector < NO_SECTOR; sector = table.getUint32(4 * sector, true)) {
    if (sector * size >= container.length || pieces.length * size > container.length) throw damaged();
    pieces.push(container.subarray(sector * size, (sector + 1) * size));
  }
  return concatBytes(pieces);
}

/**
 * The first stream with such a name in a compound file, the container of old Office formats ([MS-CFB]).
 * The 109 table sectors that the header lists cover 7 MB, which is more than a file may be. It may throw a RangeError.
 */
export function streamOf(bytes: Uint8Array, name: RegExp): Uint8Array | undefined {
  const header = viewOf(bytes);
  const size = 2 ** header.getUint16(30, true);
  if (size !== 512 && size !== 4096) throw damaged();
  const body = bytes.subarray(size);
  const listed = Array.from({ length: SECTORS_IN_HEADER }, (_, i) => header.getUint32(76 + 4 * i, true));
  const table = viewOf(
    concatBytes(listed.flatMap((at) => (at < NO_SECTOR ? body.subarray(at * size, (at + 1) * size) : []))),
  );
  const read = (first: number) => chain(first, table, body, size);

  const directory = read(header.getUint32(48, true));
  const entries = viewOf(directory);
  const startOf = (entry: number) => entries.getUint32(entry + 116, true);
  for (let entry = 0; entry + ENTRY_BYTES <= directory.length; entry += ENTRY_BYTES) {
    const [own] = new TextDecoder("utf-16le").decode(directory.subarray(entry, entry + 64)).split("\0");
    if (!name.test(own)) continue;
    const length = entries.getUint32(entry + 120, true);
    // Short streams lie in small sectors inside the root's own stream.
    const stream =
      length >= header.getUint32(56, true)
        ? read(startOf(entry))
        : chain(startOf(entry), viewOf(read(header.getUint32(60, true))), read(startOf(0)), MINI_SECTOR_BYTES);
    if (stream.length < length) throw damaged();
    return stream.subarray(0, length);
  }
  return undefined;
}
