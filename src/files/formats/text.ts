/** Windows-1252 from 0x80 to 0x9f. Elsewhere it is Latin-1, which is all that some Node releases give for it. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let at = 0; at < units.length; at++) {
    if (units[at] >= 0x80 && units[at] < 0xa0) units[at] = WINDOWS_1252.charCodeAt(units[at] - 0x80);
  }
  return new TextDecoder("utf-16le").decode(units);
}

/** Without a byte-order mark, UTF-16 shows in the zero half of every Latin letter. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 200);
  const zeros = [0, 0];
  for (let at = 0; at < sample.length; at++) if (sample[at] === 0) zeros[at % 2]++;
  if (zeros[1] > sample.length / 4) return "utf-16le";
  return zeros[0] > sample.length / 4 ? "utf-16be" : undefined;
}

export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: false }).decode(bytes);
  } catch {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return decodeWindows1252(bytes.subarray(hasMark ? 3 : 0));
  }
}

const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g;

/** Text pasted from web pages carries direction marks and zero-width spaces; DOS ends a file with Ctrl-Z. */
export function withoutInvisibles(text: string): string {
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(INVISIBLE, "");
}
