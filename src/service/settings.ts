import { HOME } from "../common/exchanges.ts";
import { Mistake } from "../request/mistake.ts";
import { OPTIONS } from "../request/options.ts";
import { quote } from "../request/parse.ts";
import { formatPeriod, periodPattern, readPeriod } from "../request/period.ts";
import { DEFAULT_PERIOD, plainRequest } from "../request/request.ts";
import { RequestProblem } from "../request/suggestion.ts";
import type { Chat } from "./chat.ts";
import type { Reply } from "./reply.ts";
import { button } from "./reply.ts";
import type { Profile } from "./stored/profile.ts";

const LANGUAGES = new Map(
  Object.entries({ en: "en english inggris", id: "id indonesia indonesian indo" }).flatMap(([language, words]) =>
    words.split(" ").map((word) => [word, language as "en" | "id"] as const),
  ),
);
const RESET = /^(auto|otomatis|default|bawaan|reset)$/;
const isPeriod = (text: string) => new RegExp(`^(?:${periodPattern(text)})$`).test(text);

function readLanguage(text: string): Profile["language"] {
  const language = LANGUAGES.get(text);
  if (language) return language;
  throw new Mistake("mistake-choice", ["id", "en"], { choices: { list: ["id", "en", "auto"] } });
}

function readDefaultPeriod(text: string): string {
  if (!isPeriod(text)) throw new Mistake("mistake-period", ["3y"]);
  return formatPeriod(readPeriod(text));
}

const SETTINGS = [
  { key: "language", word: "lang", words: /^(lang|language|bahasa)$/, read: readLanguage },
  { key: "period", word: "period", words: /^periode?$/, read: readDefaultPeriod },
  { key: "fees", word: "fees", words: /^(fees?|biaya)$/, read: OPTIONS.fees.read },
] as const;

/** `lang=id period=5y fees=0.1%/0.2%`, with or without the equals signs. */
function readChanges(text: string): Partial<Profile> {
  const changes: Partial<Profile> = {};
  const pieces = text.toLowerCase().split(/[\s,;]+(?=(?:lang|language|bahasa|periode?|fees?|biaya)\b|[a-z]+ ?=)/);
  for (const piece of pieces) {
    const [, word = "", typed = ""] = /^([a-z]*) ?[=:]? ?(.*)$/s.exec(piece) ?? [];
    const named = SETTINGS.find(({ words }) => words.test(word));
    const setting = named ?? (LANGUAGES.has(piece) ? SETTINGS[0] : isPeriod(piece) ? SETTINGS[1] : undefined);
    if (!setting) throw new RequestProblem("settings-unknown", { quote: quote(piece) }, [plainRequest("settings")]);
    const value = named ? typed : piece;
    try {
      Object.assign(changes, { [setting.key]: RESET.test(value) ? undefined : setting.read(value) });
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const fixed = (fix: string) => pieces.map((other) => (other !== piece ? other : fix && `${setting.word}=${fix}`));
      const instead = error.fixes.map((fix) => plainRequest("settings", fixed(fix).join(" ").trim()));
      throw new RequestProblem(error.code, { ...error.values, quote: quote(piece) }, instead);
    }
  }
  return changes;
}

export async function changeSettings(chat: Chat, text: string): Promise<void> {
  await chat.caller.requireAdmin?.();
  const changes = readChanges(text);
  chat.update((profile) => ({ ...profile, ...changes }));
}

export async function settings(chat: Chat, typed: string): Promise<Reply> {
  if (typed !== "") await changeSettings(chat, typed);
  const { text, percent } = chat.locale;
  const { language, period = formatPeriod(DEFAULT_PERIOD), fees = HOME.fees } = chat.profile;
  const feesLabel = ({ buy, sell }: typeof fees) => `${percent(buy, 2)} / ${percent(sell, 2)}`;
  const choice = (label: string, chosen: boolean, setting: string) =>
    button(chosen ? `✓ ${label}` : label, "replace", plainRequest("settings", setting));
  const blocks = [
    [
      { bold: text(typed === "" ? "settings-title" : "settings-saved") },
      text("settings-language", { language: { term: `language-${language ?? "auto"}` } }),
      text("settings-period", { period }),
      text("settings-fees", { fees: feesLabel(fees) }),
    ],
    [[`${text("or-type")} `, { code: "/settings period=2020-2023 fees=0.18%/0.28%" }]],
  ];
  return {
    message: { blocks },
    buttons: [
      (["id", "en", "auto"] as const).map((one) =>
        choice(text(`language-${one}`), one === (language ?? "auto"), `lang=${one}`),
      ),
      [1, 3, 5].map((years) => choice(text("period-years", { years }), period === `${years}y`, `period=${years}y`)),
      [HOME.fees, { buy: 0.001, sell: 0.002 }].map((one) =>
        choice(feesLabel(one), feesLabel(one) === feesLabel(fees), `fees=${OPTIONS.fees.format(one)}`),
      ),
    ],
  };
}
