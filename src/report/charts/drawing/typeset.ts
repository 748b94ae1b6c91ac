/** Inter's advances in ems, rounded up, for whichever of its two weights is wider. */
const ADVANCE_GROUPS: [number, string][] = [
  [0.29, " Iijl"],
  [0.36, ",.:·’!';`t|"],
  [0.4, "()/[\\]fr"],
  [0.48, "1-_{}"],
  [0.56, '^–“”"*?s'],
  [0.6, "7FJLacekvxyz"],
  [0.64, "23569Ebdghnopqu"],
  [0.68, "#$&+048<=>BPRSTZ~−×"],
  [0.76, "KXYACDGHNUV"],
  [0.84, "OQw"],
  [0.96, "mM…←↑→↓"],
  [1.04, "@%W"],
];
const ADVANCES = new Map(ADVANCE_GROUPS.flatMap(([width, group]) => [...group].map((one) => [one, width] as const)));
const WIDEST_ADVANCE = 1.13;

const INVISIBLE_OR_EMOJI = /[\p{C}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]/gu;
/** Beyond Latin, Greek, Cyrillic and common punctuation. */
const NOT_IN_FONT = /[^ -~¡-žΑ-ωЀ-џḀ-ỹ‐-…−←-↓□]+/gu;

/** Only what the font can draw and XML can hold: emoji are dropped, and a run of another script becomes one box. */
export function printable(text: string): string {
  const visible = text.normalize("NFC").replace(/\s/g, " ").replace(INVISIBLE_OR_EMOJI, "");
  return visible.replace(NOT_IN_FONT, "□").replace(/ +/g, " ").trim() || "□";
}

/** Never less than the width that is drawn. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += ADVANCES.get(character) ?? WIDEST_ADVANCE;
  return ems * size;
}

export function widest(texts: readonly string[], size: number): number {
  return Math.max(0, ...texts.map((text) => textWidth(text, size)));
}

export function shorten(text: string, size: number, room: number): string {
  let kept = printable(text);
  if (textWidth(kept, size) <= room) return kept;
  while (kept.length > 1 && textWidth(`${kept}…`, size) > room) kept = kept.slice(0, -1);
  return `${kept.trimEnd()}…`;
}

export function wrap(text: string, size: number, room: number): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= room) lines[lines.length - 1] = longer;
    else lines.push(shorten(word, size, room));
  }
  return lines;
}
