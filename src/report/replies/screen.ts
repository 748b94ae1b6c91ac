import type { FellOut, ScreenOutcome } from "../../studies/screen.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";
import { optimalContent } from "./optimal.ts";
import { frame } from "./parts.ts";

const TESTS: FellOut[] = ["not-normal", "below-risk-free", "negative-beta", "negative-jensen", "below-cutoff"];

export function screenReply(outcome: ScreenOutcome, locale: Locale): Message {
  const { result } = outcome;
  const { normal, ...counts } = result.funnel;
  const content = optimalContent(outcome, locale);
  const funnel =
    normal === null ? locale.text("funnel-untested", counts) : locale.text("funnel", { ...counts, normal });
  const fallen = TESTS.map((failedTest) => {
    const list = Object.keys(result.stocks).filter((symbol) => result.stocks[symbol].fellOut === failedTest);
    return list.length > 0 && locale.text(`fell-${failedTest}`, { count: list.length, symbols: { list, most: 50 } });
  });
  const lead = [funnel, ...(content.lead ?? []).slice(result.why ? 0 : 1)];
  return frame(
    result,
    { ...content, lead, body: [...content.body, fallen], details: [[fallen], ...(content.details ?? [])] },
    locale,
  );
}
