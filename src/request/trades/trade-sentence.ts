import { Problem } from "../../common/problem.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { normalise } from "../words.ts";
import type { Entry } from "./read-trades.ts";
import { readEntry } from "./read-trades.ts";

const LEAD = "(?:(?:i|i ve|ive|have|just|saya|sy|aku|gue|gw|baru|sudah|udah|habis|abis|catat|tolong|record) )*";
const WHEN = "((?:today|yesterday|kemarin|kemaren|tadi|barusan|hari ini) )?";
const TRADED = new RegExp(`^${LEAD}${WHEN}${LEAD}(bought|buy|beli|membeli|sold|sell|jual|menjual) (.+)$`, "i");
const HELD = new RegExp(
  `^${LEAD}(?:my )?(?:(?:porto(?:folio)?|portfolio|holdings?)(?:ku)?|punya|pegang|hold|own|have)(?: saya| aku| is)?:? (.*(?:avg|average|rata).*)$`,
  "i",
);

const WONDERING =
  /\b(apa\w*|kah|bagus|aman|untung|rugi|gimana|bagaimana|berapa|kalau|ng?gak|gak?|tidak|good|worth|should|safe|if|how|or|atau)\b/i;

/**
 * The trades that a sentence reports. Every word must have its place in one, so a wish, a plan or a question is never
 * taken for a trade.
 */
export function readTradeSentence(typed: string, vocabulary: Vocabulary): Entry | undefined {
  const text = normalise(typed);
  const [, when = "", verb = "", rest] = TRADED.exec(text) ?? [];
  const body = rest ?? HELD.exec(text)?.[1];
  if (!body) return undefined;
  try {
    const { kind, trades } = readEntry(
      /s[eo]l|jual/i.test(verb) ? "sold" : "bought",
      `${body} ${when}`.trim(),
      vocabulary,
    );
    return { kind, trades };
  } catch (error) {
    // With a size and a price it was meant as a report, and deserves to hear what was not understood.
    const isReport = /\d.*\b(?:di|at|harga|avg)\b ?(?:rp)? ?\d|@/i.test(body) && !WONDERING.test(body);
    const isTold = (code: string) =>
      code === "trade-unreadable" || code === "mistake-two-readings" || (code === "trade-no-stock" && isReport);
    if (error instanceof Problem && !isTold(error.note.code)) return undefined;
    throw error;
  }
}
