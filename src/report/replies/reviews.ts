import type { IndexStatus } from "../../data/reference/reviews.ts";
import type { Locale } from "../locale.ts";
import type { Message } from "../message.ts";

/** Tells the bot's owner which lists are about to need renewing, or already do. */
export function reviewsReply(due: readonly (readonly [string, IndexStatus])[], locale: Locale): Message {
  const lines = due.map(([index, { nextReview, overdue }]) =>
    locale.text(overdue ? "review-overdue" : "review-near", { index, month: { month: nextReview } }),
  );
  const [[name, { nextReview }]] = due;
  return {
    blocks: [
      [{ bold: locale.text("reviews-title") }, ...lines],
      [locale.text("reviews-how"), { code: `/setindex ${name} ${nextReview} +AAAA -BBBB` }],
    ],
  };
}
