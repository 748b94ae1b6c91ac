import { damaged, unpack, type ZipEntry } from "./zip.ts";

/** Names come without their namespace prefix. `tag` is the text between the angle brackets. */
export interface XmlListener {
  /** `text` is what stands between the previous tag and this one, still escaped. */
  open(name: string, tag: string, text: string): void;
  close?(name: string, text: string): void;
}

/** Well above the 32,767 characters that a cell can hold. It bounds what is scanned twice. */
const LONGEST_TOKEN = 200_000;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function unescapeXml(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,6}|\d{1,7}));/g, (entity, name, digits) => {
    if (name) return ENTITIES[name];
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Makes a reader of one attribute, whatever its namespace prefix. */
export function attribute(name: string): (tag: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`);
  return (tag) => {
    const match = pattern.exec(tag);
    return match?.[1] ?? match?.[2];
  };
}

function nameOf(tag: string, from: number): string {
  let start = from;
  let end = from;
  for (; end < tag.length && tag[end] > " " && tag[end] !== "/"; end++) if (tag[end] === ":") start = end + 1;
  return tag.slice(start, end);
}

/** Reports the tags of a zipped XML part as it is unpacked, never holding the whole of it. */
export function scanXml(entry: ZipEntry, listener: XmlListener): void {
  const decoder = new TextDecoder();
  let rest = "";
  for (const piece of unpack(entry)) {
    const xml = rest + decoder.decode(piece, { stream: true });
    let at = 0;
    for (;;) {
      const start = xml.indexOf("<", at);
      const end = start < 0 ? -1 : xml.indexOf(">", start);
      if (end < 0) break;
      const tag = xml.slice(start + 1, end);
      if (tag[0] === "/") listener.close?.(nameOf(tag, 1), xml.slice(at, start));
      else {
        const name = nameOf(tag, 0);
        listener.open(name, tag, xml.slice(at, start));
        if (tag.endsWith("/")) listener.close?.(name, "");
      }
      at = end + 1;
    }
    rest = xml.slice(at);
    if (rest.length > LONGEST_TOKEN) throw damaged();
  }
}
