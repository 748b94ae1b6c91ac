import type { FellOut, ScreenOutcome } from "../../studies/screen.ts";
import type { Writer } from "../language.ts";
import type { Message } from "../message.ts";
import { optimalContent } from "./optimal.ts";
import { frame } from "./parts.ts";

const SIEVES: FellOut[] = ["not-normal", "below-risk-free", "negative-beta", "negative-jensen", "below-cutoff"];

export function screenReply(outcome: ScreenOutcome, writer: Writer): Message {
  const { result } = outcome;
  const { normal, ...counts } = result.funnel;
  const content = optimalContent(outcome, writer);
  const funnel =
    normal === null ? writer.text("funnel-untested", counts) : writer.text("funnel", { ...counts, normal });
  const fallen = SIEVES.map((sieve) => {
    const list = Object.keys(result.stocks).filter((symbol) => result.stocks[symbol].fellOut === sieve);
    return list.length > 0 && writer.text(`fell-${sieve}`, { count: list.length, symbols: { list, most: 50 } });
  });
  const lead = [funnel, ...(result.why ? (content.lead ?? []) : [])];
  return frame(result, { ...content, lead, body: [...content.body, fallen] }, writer);
}
