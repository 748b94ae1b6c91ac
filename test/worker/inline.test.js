import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { until } from "../support/server.js";
import { person } from "../support/updates.js";
import { startWorker } from "../support/worker.js";

let worker;
beforeAll(async () => {
  worker = await startWorker();
});
afterAll(() => worker.stop());
afterEach(() => expect(worker.telegram.violations).toEqual([]));

async function type(user, query) {
  const update = user.types(query);
  await worker.post(update);
  return until(() => worker.telegram.inlineAnswers.get(update.inline_query.id));
}

const titles = ({ results }) => results.map(({ title }) => title.split(" · ")[0]);
const filledIn = (id) => until(() => worker.telegram.inlineMessages.get(id));

it("completes a prefix or a name, and never asks Yahoo while someone types", async () => {
  const user = person();
  const whole = "BBCA TLKM 2023";
  for (let length = 0; length <= whole.length; length++) await type(user, whole.slice(0, length));
  expect(titles(await type(user, "bb")).slice(0, 3)).toEqual(["BBCA", "BBNI", "BBRI"]);
  expect(titles(await type(user, "BBCA tl"))).toContain("BBCA, TLKM");
  expect(titles(await type(user, "mandi"))[0]).toBe("BMRI");
  expect(titles(await type(user, "bca"))[0]).toBe("BBCA");
  expect(await type(user, "qqqq")).toMatchObject({
    results: [],
    button: { text: expect.stringMatching(/Type a ticker/) },
  });
  expect(worker.yahoo.requests).toEqual([]);
});

it("suggests a card that fills itself in when chosen, and after that answers from the cache", async () => {
  const user = person({ language: "id" });
  const answer = await type(user, "BBCA TLKM 2023");
  expect(answer.is_personal).toBe(true);
  expect(answer.results[0].text).toMatch(/Sedang dihitung/);
  await worker.post(user.chooses(answer.results[0], "first"));
  const { text } = await filledIn("first");
  expect(text).toMatch(/^BBCA, TLKM · Jan 2023 – Des 2023\nTLKM di urutan pertama.*\nDiurutkan menurut Sharpe/);
  expect(worker.yahoo.requests).toHaveLength(3);

  expect((await type(person({ language: "id" }), "bbca tlkm 2023")).results[0]).toMatchObject({ text, buttons: [] });
  expect((await type(person(), "BBCA 2023")).results[0].description).toMatch(/^Sharpe −?\d\.\d\d$/);
  expect(worker.yahoo.requests).toHaveLength(3);
});

it("fills the card in at anyone's tap, when Telegram does not report the choice", async () => {
  const [card] = (await type(person(), "ASII 2023")).results;
  await worker.post(person().pressesInline(card.buttons[0], "second"));
  expect((await filledIn("second")).text).toMatch(/^ASII · .*95% interval/s);
});

it("explains a problem in the card itself", async () => {
  const user = person();
  await worker.post(user.chooses((await type(user, "UNVR 2090")).results[0], "third"));
  const { text, buttons } = await filledIn("third");
  expect(text).toMatch(/outside the prices of IHSG/);
  expect(buttons).toHaveLength(1);
});

it("knows the user's own lists, however long the command", async () => {
  const user = person();
  await worker.ask(user, "/save faves ICBP INDF KLBF");
  await worker.post(user.chooses((await type(user, "faves 2023")).results[0], "fourth"));
  expect((await filledIn("fourth")).text).toMatch(/^faves · Jan 2023/);
});
