import type { Day } from "../common/days.ts";
import { firstDayOf, monthOf, toIso } from "../common/days.ts";
import { lazy } from "../common/memo.ts";
import type { Vocabulary } from "./vocabulary.ts";

const NUMBERS = [
  "se|satu|one|a",
  "dua|two",
  "tiga|three",
  "empat|four",
  "lima|five",
  "enam|six",
  "tujuh|seven",
  "delapan|eight",
  "sembilan|nine",
  "sepuluh|ten",
];
const ORDINALS = [
  "1|i|satu|pertama|first|1st",
  "2|ii|dua|kedua|second|2nd",
  "3|iii|tiga|ketiga|third|3rd",
  "4|iv|empat|keempat|fourth|4th",
];
const placeIn = (words: string[], word: string) =>
  words.findIndex((spellings) => spellings.split("|").includes(word.toLowerCase())) + 1;

type Rewrite = [pattern: string, into: (groups: string[], today: Day) => string];

const [ORDINAL, YEAR, OF] = [`(${ORDINALS.join("|")})`, String.raw`(\d{4})`, "(?: (?:tahun|thn|of|in))?[ /-]"];
const half = (ordinal: string, year: string) =>
  placeIn(ORDINALS, ordinal) === 1 ? `${year}-01..${year}-06` : `${year}-07..${year}-12`;
const yearOf = (day: Day) => Number(toIso(day).slice(0, 4));
const HALF = `(${ORDINALS.slice(0, 2).join("|")})`;

/** In order: each sees what the earlier ones have left. */
const REWRITES: Rewrite[] = [
  ["(?:sejak|dari|mulai) awal tahun(?: ini)?(?! \\d)|year to date|tahun berjalan|so far this year", () => "ytd"],
  ["setengah tahun|half a year", () => "6 bulan"],
  ["(?:satu |se)dekade|(?:a |the )?(?:last |past )?decade", () => "10 tahun"],
  [
    `(${NUMBERS.join("|")}) ?(tahun|thn|bulan|bln|years?|months?)(?! \\d)`,
    ([, number, unit]) => `${placeIn(NUMBERS, number)} ${unit}`,
  ],
  ["(?:the (?:last|past)|past) (year|month)", ([, unit]) => `1 ${unit}`],
  [
    String.raw`(?:(?:sejak|since|dari|from) )?(\d{1,3} ?(?:tahun|thn|bulan|bln|years?|months?)) (?:(?:yang|yg) )?(?:lalu|ke ?belakang|belakangan|ago)`,
    ([, span]) => span,
  ],
  ["(?:tahun|thn) (?:lalu|kemarin|kemaren|kmrn)|last year", (_, today) => String(yearOf(today) - 1)],
  [
    "(?:bulan|bln) (?:lalu|kemarin|kemaren)|last month",
    (_, today) => toIso(firstDayOf(monthOf(today) - 1)).slice(0, 7),
  ],
  ["(?:bulan|bln) ini|this month", (_, today) => `since ${toIso(today).slice(0, 7)}`],
  [`(?:semester|smt|sem|paruh|h) ?${HALF}${OF}${YEAR}`, ([, ordinal, year]) => half(ordinal, year)],
  [`${HALF} half${OF}${YEAR}`, ([, ordinal, year]) => half(ordinal, year)],
  [
    `(?:kuartal|triwulan|quarter|tw) ?${ORDINAL}${OF}${YEAR}`,
    ([, ordinal, year]) => `q${placeIn(ORDINALS, ordinal)} ${year}`,
  ],
  [`${ORDINAL} quarter${OF}${YEAR}`, ([, ordinal, year]) => `q${placeIn(ORDINALS, ordinal)} ${year}`],
  [
    `(sejak|since|dari|from|mulai|antara|between|dan|and|sampai|hingga|to|until|s/d) (?:(?:awal|akhir) )?(?:tahun|thn|th|year) (?=\\d{4})`,
    ([, word]) => `${word} `,
  ],
  [`(sejak|since|dari|from|mulai) awal (?=\\d{4})`, ([, word]) => `${word} `],
  [`(sampai|hingga|to|until) akhir (?=\\d{4})`, ([, word]) => `${word} `],
  [`(?:antara|between) ${YEAR} (?:dan|and) ${YEAR}`, ([, first, last]) => `${first}-${last}`],
  [`${YEAR} (?:sampe|smp|ke|through|thru|till) (\\d{4}|sekarang|now)`, ([, first, last]) => `${first} sampai ${last}`],
];

const patterns = lazy(() =>
  REWRITES.map(([pattern, into]) => [new RegExp(`(?<![\\w=-])(?:${pattern})\\b`, "gi"), into] as const),
);
const MAY_APPLY =
  /tahun|thn|bulan|bln|year|month|de[ck]ade|quarter|kuartal|triwulan|half|\b(sem|smt|paruh|tw|h ?[12]|awal|akhir|antara|between|sampe|smp|ke|thr|till)/i;

/** Turns the ways in which people speak of a period, such as `semester 1 2024` or `tahun lalu`, into ones that `readPeriod` takes. */
export function withPlainPeriods(text: string, { today, lists }: Vocabulary): string {
  if (!MAY_APPLY.test(text)) return text;
  const isList = (phrase: string) =>
    lists.some(({ name }) => phrase.toLowerCase().split(" ").includes(name.toLowerCase()));
  return patterns().reduce(
    (rewritten, [pattern, into]) =>
      rewritten.replace(pattern, (...groups) => (isList(groups[0]) ? groups[0] : into(groups, today))),
    text,
  );
}
