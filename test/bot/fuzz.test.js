import * as fc from "fast-check";
import { expect, it } from "vitest";
import { OPTION_WORDS, OPTIONS } from "../../src/request/options.ts";
import { COMMAND_WORDS } from "../../src/service/command-line.ts";
import { STUDIES } from "../../src/service/studies.ts";
import { openChat } from "../support/chat.js";

const from = (words) => fc.constantFrom(...words.split("|"));

const stock = from("BBCA|tlkm.jk|$ASII|IDX:GOTO|ADRO|ZZZZ|JII|lq 45|technology|IHSG|DM01|-BBCA|-energi|Mandiri|saved");
const period = from(
  "2023|2020-2023|2009|2011|2026-11|2027|feb 2020 – des 2021|26/02/2020 s/d 24/07/2020|2023-01-02..2023-01-19|3y|1m|40y|ytd|sejak 2025",
);
const value = from(
  "0|1|-1|0%|100%|0,1%|-10%|1e9|12|240|500M|1|999triliun|0.05|10%/10%|paper|equal|zero|off|any|end|close|daily|monthly|__proto__|",
);
const example = fc.constantFrom(
  ...Object.entries(OPTIONS).flatMap(([name, { examples }]) => examples.map((one) => `${name}=${one}`)),
);
const option = fc.tuple(fc.constantFrom(...OPTION_WORDS.keys()), value).map((pair) => pair.join("="));
const holding = fc
  .tuple(stock, from("50%|100%|0%|-5%|10lot|0lot|1,5 lot|99999999999999lot|"))
  .map((pair) => pair.join(":"));
const junk = fc.oneof(
  from("vs|=|:|..|-|<b>|&|</pre>|constructor|31/02/2020|2023-13|2023-2020|0y|%|@|/|=1+1|{ $x }"),
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.stringMatching(/^[0-9a-z.,:=%/ -]{1,14}$/),
);

const line = (command, word, maxLength) =>
  fc.tuple(command, fc.array(word, { maxLength })).map(([name, words]) => [name, ...words].join(" "));
const slashed = (words) => fc.constantFrom(...[...words].map((word) => `/${word}`));

async function holdsFor(texts, seed, numRuns) {
  const chats = [openChat({ language: "en" }), openChat({ language: "id" })];
  const seen = { answers: 0, refusals: 0 };
  const property = fc.asyncProperty(texts, fc.constantFrom(...chats), async (text, chat) => {
    // The chat throws on a bug, or on anything that Telegram would refuse.
    const reply = await chat.ask(text);
    const offered = reply.failure && reply.buttons.find(({ callback_data: data }) => data.startsWith("1:r:"));
    for (const { text: said, result } of offered ? [reply, await chat.press(offered)] : [reply]) {
      expect(said).not.toMatch(/NaN|undefined|Infinity|\[object|∞/);
      JSON.stringify(result, (key, figure) => {
        if (typeof figure === "number" && !Number.isFinite(figure)) throw new Error(`${key} is ${figure}`);
        return figure;
      });
    }
    if (reply.result) seen.answers++;
    if (reply.failure) seen.refusals++;
  });
  await fc.assert(property, { seed, numRuns });
  return seen;
}

it("any text gets a reply, without a crash or a broken figure", async () => {
  const command = fc.oneof(slashed(COMMAND_WORDS.keys()), from("BBCA|optimal|/x"));
  const word = fc.oneof(stock, period, option, holding, junk);
  expect((await holdsFor(line(command, word, 6), 1, 1500)).refusals).toBeGreaterThan(500);
});

it("so does any well-formed study at the edges of its options", async () => {
  const start = fc.tuple(slashed(Object.keys(STUDIES)), stock, stock, period).map((words) => words.join(" "));
  expect((await holdsFor(line(start, fc.oneof(example, option), 2), 2, 700)).answers).toBeGreaterThan(50);
});

it("a long run of one kind of character is refused", async () => {
  const chat = openChat();
  for (const piece of ["1", "1.", "-", "a", "= ", "2020-", "jan ", "vs ", "BBCA:", "1,", "<", "😀"]) {
    const { failure } = await chat.ask(`/optimal ${piece.repeat(4000 / piece.length)}x`);
    expect(failure, piece).toBe("input");
  }
});
