import { Problem } from "../../common/problem.ts";
import { Mistake } from "../../request/mistake.ts";
import { OPTIONS } from "../../request/options.ts";
import { quote } from "../../request/parse.ts";
import { PERIOD_PATTERN, readPeriod, spellPeriod } from "../../request/period.ts";
import { DEFAULT_FEES, DEFAULT_PERIOD } from "../../request/request.ts";
import type { Profile } from "../chat/profile.ts";
import type { Turn } from "../turn.ts";

const LANGUAGES = new Map(
  Object.entries({ en: "en english inggris", id: "id indonesia indonesian indo" }).flatMap(([language, words]) =>
    words.split(" ").map((word) => [word, language as "en" | "id"] as const),
  ),
);
const RESET = /^(auto|otomatis|default|bawaan|reset)$/;
const PERIOD = new RegExp(`^(?:${PERIOD_PATTERN})$`);

function readLanguage(text: string): Profile["language"] {
  const language = LANGUAGES.get(text);
  if (language) return language;
  throw new Mistake("mistake-choice", ["id", "en"], { choices: { list: ["id", "en", "auto"] } });
}

function readDefaultPeriod(text: string): string {
  if (!PERIOD.test(text)) throw new Mistake("mistake-period", ["3y"]);
  return spellPeriod(readPeriod(text));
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
    const setting = named ?? (LANGUAGES.has(piece) ? SETTINGS[0] : PERIOD.test(piece) ? SETTINGS[1] : undefined);
    if (!setting)
      throw new Problem("settings-unknown", { quote: quote(piece) }, { offers: [{ command: "/settings" }] });
    const value = named ? typed : piece;
    try {
      Object.assign(changes, { [setting.key]: RESET.test(value) ? undefined : setting.read(value) });
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const mended = (fix: string) =>
        pieces.map((other) => (other !== piece ? other : fix && `${setting.word}=${fix}`));
      const offers = error.fixes.map((fix) => ({ command: `/settings ${mended(fix).join(" ")}`.trim() }));
      throw new Problem(error.code, { ...error.values, quote: quote(piece) }, { offers });
    }
  }
  return changes;
}

export async function changeSettings(turn: Turn, text: string): Promise<void> {
  await turn.requireAdmin();
  const changes = readChanges(text);
  turn.update((profile) => ({ ...profile, ...changes }));
}

export async function settings(turn: Turn, typed: string): Promise<void> {
  if (typed !== "") await changeSettings(turn, typed);
  const { text, percent } = turn.writer;
  const { language, period = spellPeriod(DEFAULT_PERIOD), fees = DEFAULT_FEES } = turn.profile;
  const feesLabel = ({ buy, sell }: typeof fees) => `${percent(buy, 2)} / ${percent(sell, 2)}`;
  const choice = (label: string, chosen: boolean, setting: string) =>
    turn.button(chosen ? `✓ ${label}` : label, "replace", `/settings ${setting}`);
  const blocks = [
    [
      { bold: text(typed === "" ? "settings-title" : "settings-saved") },
      text("settings-language", { language: { term: `language-${language ?? "auto"}` } }),
      text("settings-period", { period }),
      text("settings-fees", { fees: feesLabel(fees) }),
    ],
    [[`${text("or-type")} `, { code: "/settings period=2020-2023 fees=0.18%/0.28%" }]],
  ];
  await turn.say({ blocks }, [
    ["id", "en", "auto"].map((one) => choice(text(`language-${one}`), one === (language ?? "auto"), `lang=${one}`)),
    [1, 3, 5].map((years) => choice(text("period-years", { years }), period === `${years}y`, `period=${years}y`)),
    [DEFAULT_FEES, { buy: 0.001, sell: 0.002 }].map((one) =>
      choice(feesLabel(one), feesLabel(one) === feesLabel(fees), `fees=${OPTIONS.fees.spell(one)}`),
    ),
  ]);
}
