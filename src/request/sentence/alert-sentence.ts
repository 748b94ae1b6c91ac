export const BELOW = "<=?|≤|below|under|di ?bawah|turun ke";
export const ABOVE = ">=?|≥|above|over|di ?atas|naik ke";

const ASKS =
  /^(?:(?:tolong|please|pls) )?(?:ingatkan|ingetin|kabari|kabarin|beri ?tahu|kasih (?:tau|tahu)|remind|alert|notify|tell|warn|let)(?: (?:me|saya|aku|gue|know|dong|ya))*(?: (?:kalau|kalo|klo|jika|bila|saat|when|if|once))?(?: (?:harga|saham))* (.+)$/i;
const MOVES = "turun|naik|jatuh|tembus|sudah|udah|is|goes|gets|falls|drops|rises|closes";
const CONDITION = new RegExp(
  String.raw`^(.+?)(?: (?:${MOVES}))*? ?(?:(${BELOW})|${ABOVE}) ?((?:rp|\$)? ?\d.*?)(?: (?:ya|dong|please))?[.!?]*$`,
  "i",
);

/** What follows `/alert` for a sentence such as `kabari kalau bbca di bawah 8000`. */
export function alertInSentence(text: string): string | undefined {
  const [, subject, below, level] = (text.length < 200 && CONDITION.exec(ASKS.exec(text)?.[1] ?? "")) || [];
  return subject && `${subject} ${below ? "<" : ">"} ${level}`;
}
