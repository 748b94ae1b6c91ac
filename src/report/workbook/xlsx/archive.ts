import { Zip, ZipDeflate } from "fflate";

/** Characters gathered before each step of compression. */
const BATCH = 1 << 16;

export type Part = [path: string, text: Iterable<string>];

/** Zips the parts as they come, so that only their compressed form is ever held whole. */
export function zipParts(parts: Iterable<Part>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    // A copy, since a chunk may be a view that keeps a far larger buffer alive.
    chunks.push(chunk.slice());
  });
  const encoder = new TextEncoder();
  for (const [path, text] of parts) {
    // Digits hardly compress, so a higher level costs time for little.
    const entry = new ZipDeflate(path, { level: 1 });
    zip.add(entry);
    let batch = "";
    for (const piece of text) {
      batch += piece;
      if (batch.length < BATCH) continue;
      entry.push(encoder.encode(batch));
      batch = "";
    }
    entry.push(encoder.encode(batch), true);
  }
  zip.end();

  const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
