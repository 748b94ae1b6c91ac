import { FluentBundle, FluentNumber, FluentResource, type FluentVariable } from "@fluent/bundle";
import { HOME } from "../common/exchanges.ts";
import { memoised } from "../common/memo.ts";
import type { Code, Note, Value, Values } from "../common/note.ts";
import { createFormats, currencySign, type Formats } from "./formats.ts";
import { MESSAGES } from "./locales/index.ts";

export type Language = keyof typeof MESSAGES;

/** Writes messages and numbers in one language. Everything it returns is plain text, not yet escaped. */
export interface Locale extends Formats {
  language: Language;
  text(code: Code, values?: Values): string;
  note(note: Note): string;
}

/** Lists of symbols are cut here, so that no message grows with the size of the market. */
const LONGEST_LIST = 24;

function createLocale(language: Language): Locale {
  // Isolation marks are invisible but break the alignment of tables.
  const bundle = new FluentBundle(language, { useIsolating: false });
  const files = MESSAGES[language];
  let parsed = 0;
  const formats = createFormats(language);

  function write(value: Value): FluentVariable {
    // Fluent would format a count through Intl, whose start takes longer than a study does.
    if (typeof value === "number")
      return Object.assign(new FluentNumber(value), { toString: () => formats.decimal(value, 0) });
    if (typeof value === "string") return value;
    if ("date" in value) return formats.date(value.date);
    if ("month" in value) return formats.month(value.month);
    if ("percent" in value) return formats.percent(value.percent, value.digits);
    if ("change" in value) return formats.change(value.change, value.digits);
    if ("decimal" in value) return formats.decimal(value.decimal, value.digits);
    if ("rupiah" in value) return formats.money(value.rupiah, "IDR");
    if ("amount" in value) return formats.money(value.amount, value.currency);
    if ("price" in value)
      return (
        currencySign(value.currency) +
        (value.currency === HOME.currency ? formats.decimal(value.price, 0) : formats.price(value.price))
      );
    if ("quantity" in value) return formats.quantity(value.quantity);
    if ("term" in value) return text(value.term);
    const { most = LONGEST_LIST } = value;
    const [list, separator] =
      "list" in value ? [value.list, ", "] : [value.notes.map((one) => text(one.code, one.values)), "; "];
    if (list.length <= most + 1) return list.join(separator);
    return text("list-and-more", { shown: list.slice(0, most).join(separator), more: list.length - most });
  }

  function text(code: Code, values: Values = {}): string {
    // Each file is parsed when one of its messages is first wanted.
    while (!bundle.hasMessage(code) && parsed < files.length) bundle.addResource(new FluentResource(files[parsed++]));
    const pattern = bundle.getMessage(code)?.value;
    if (!pattern) throw new Error(`No message "${code}" in ${language}`);
    if (typeof pattern === "string") return pattern;
    const variables: Record<string, FluentVariable> = {};
    for (const name in values) variables[name] = write(values[name]);
    return bundle.formatPattern(pattern, variables);
  }

  return { ...formats, language, text, note: (note) => text(note.code, note.values) };
}

export const localeFor = memoised(createLocale);

/** Indonesian for Indonesian and Malay settings (`id`, `ms-MY`, `id_ID.UTF-8`), else English. */
export function languageOf(code: string | undefined): Language {
  return /^(id|in|ms)(?![a-z])/i.test(code ?? "") ? "id" : "en";
}
