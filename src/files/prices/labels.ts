import { HOME_INDEX } from "../../common/exchanges.ts";
import type { Listings } from "../cells/symbol.ts";
import { isTickerShaped, symbolsNamedIn, withoutMembership } from "../cells/symbol.ts";
import { phraseOf, setOf } from "../cells/words.ts";

/** `price` is a close unless the table also has one that says so. `other` is plainly of no use. */
export type Field = "close" | "price" | "adjusted" | "previous" | "return" | "other";

/** What one heading says. With neither a field nor a symbol, it is not understood. */
export interface Label {
  field?: Field;
  symbol?: string;
  /** Whether the symbol is known or marked as one, and not merely a short word. */
  isSure?: boolean;
  /** An interest rate, which its owner may expect to be used. */
  isRate?: boolean;
  /** Another figure that theses set beside prices, such as a price index or a ratio. */
  isVariable?: boolean;
  /** Returns that are logarithms. */
  isLog?: boolean;
  /** A volume in shares. One in lots, or with any other word beside it, is passed over. */
  isVolume?: boolean;
}

const OTHER = setOf(`open opening pembukaan high tertinggi low terendah volume vol change chg perubahan selisih
  risk inflasi inflation dividend dividends dividen split splits gains bid offer ask frequency frekuensi freq turnover
  cap kapitalisasi shares foreign asing unnamed average avg mean rata repaired openint oi dt
  excess abnormal expected ekspektasi varian varians variance kovarian covariance deviasi stdev residual kuadrat
  beta alpha alfa erb sharpe treynor jensen bobot proporsi weight risiko resiko kumulatif cumulative cum ytd`);
const RETURN = setOf("return returns ret imbal r ri rit rt rm rmt pengembalian");
const LOGARITHM = setOf(
  "log ln logret logreturn lnret lnreturn logaritma logaritmik logarithm logarithms logarithmic continuously kontinu",
);
/** `Pt-1`, `IHSGt-1` and "Harga Awal". */
const PREVIOUS = /\b(?:pi? ?)?t 1\b|\b(previous|prev|sebelumnya|lalu|kemarin|awal)\b/;
const RATE =
  /\b(rf|rfr|sbi|sbis|sbn|sun|spn|bi|bi ?7\w*|bi ?rate|birr|7 ?d(ay|rr)\w*|repo|\w{0,2}ibor\w*|sofr|indonia|bunga|interest|yields?|obligasi|bonds?|deposito|treasury|t bills?|fed|(risk ?free|bebas ri?e?siko)|(gidn|id)\d+yr?|fr\d{2,4})\b/;

/** Whether a heading, a title or a file's name speaks of an interest rate. */
export const namesRate = (text: string) => RATE.test(phraseOf(text));
export const namesLogarithm = (text: string) =>
  phraseOf(text)
    .split(" ")
    .some((word) => LOGARITHM.has(word));
const VARIABLE =
  /^(kurs|ihk|cpi|inflasi|inflation|jub|m[012]|pdr?b|gdp|eps|dps|bvps|per|pbv|der|dar|dpr|ro[aei]|npm|nim|npl|ldr|bopo|[sew]?ma ?\d+|[sew]ma|rsi|macd)( %)?$/;
/** Alone these head something else, but "Nilai IHSG" and "Month-end close" are prices. */
const INCIDENTAL = setOf(`value nilai rate total jumlah no nomor id year tahun month bulan week minggu day hari time
  waktu date tanggal currency mata uang sector sektor name nama note notes catatan keterangan ket remarks`);
const ADJUSTED = setOf("adj adjusted adjclose disesuaikan penyesuaian");
const CLOSE = setOf("close closing closed penutupan tutup last terakhir pt pit");
const PRICE = setOf("price prices harga px");
const FILLER = setOf(
  "jk ij equity idx xidx rp idr rupiah saham stock share in dalam of yang per lembar akhir end ini t %",
);
/** Short words that head a column of some prices, without saying whose. */
const VAGUE = setOf("market pasar index indeks kurs usd ticker symbol kode code emiten");

function fieldOf(words: string[]): Field | undefined {
  const has = (vocabulary: ReadonlySet<string>) => words.some((word) => vocabulary.has(word));
  if (has(OTHER) || (words.length > 0 && words.every((word) => INCIDENTAL.has(word)))) return "other";
  if (has(RETURN) || has(LOGARITHM)) return "return";
  if (has(ADJUSTED)) return "adjusted";
  if (has(CLOSE)) return "close";
  return has(PRICE) ? "price" : undefined;
}

/** What a table's title says that its figures are. One that speaks of prices and more is of prices. */
export function fieldOfTitle(title: string): Field | undefined {
  const words = phraseOf(title).split(" ");
  const ofPrices = fieldOf(
    words.filter((word) => ADJUSTED.has(word) || PRICE.has(word) || /^(clos|penutupan)/.test(word)),
  );
  return (
    ofPrices ??
    fieldOf(words.filter((word) => word.length > 1 && !INCIDENTAL.has(word)).filter((word) => !CLOSE.has(word)))
  );
}

/** Reads headings such as `Adj Close`, `BBCA.JK`, `Harga BBCA (Rp)`, `Close_BBCA` and `Bank Central Asia`. */
export function readLabel(heading: string, listings: Listings): Label {
  const text = withoutMembership(heading.slice(0, 200)).replace(/(?<=[A-Z]{4})t\b/, " t");
  const whole = phraseOf(text);
  const phrase = whole === "p t" ? "pt" : whole.replace(PREVIOUS, "").trim();
  const isPrevious = PREVIOUS.test(whole);
  // Copied from Yahoo's page, these two headings bring their tooltips.
  if (phrase.startsWith("close close price")) return { field: "close" };
  if (phrase.startsWith("adj close adjusted")) return { field: "adjusted" };
  const marked = /(?:^| )([a-z\d]{2,6}) jk(?: |$)/.exec(phrase)?.[1];
  const ticker = marked ?? (listings.has(phrase.toUpperCase()) ? phrase : undefined);
  const words = phrase.split(" ").filter((word) => word !== ticker && word !== "" && !FILLER.has(word));
  if (
    !ticker &&
    (namesRate(text) || /^(rate|tingkat)( %)?$/.test(phrase)) &&
    !words.some((word) => listings.has(word.toUpperCase()) && text.includes(word.toUpperCase()))
  )
    return { field: "other", isRate: true };
  if (!ticker && VARIABLE.test(phrase)) return { field: "other", isVariable: true };
  // In a company's name, PT is no price.
  const own = fieldOf(words.length > 2 ? words.filter((word) => word !== "pt") : words);
  const field = isPrevious && own !== "other" && own !== "return" ? "previous" : own;
  if (field === "other" || whole === "%") return { field: "other", isVolume: /^vol(ume)?( lembar)?$/.test(phrase) };
  const label = { field, ...(field === "return" && words.some((word) => LOGARITHM.has(word)) && { isLog: true }) };
  if (words.some((word) => word === "rm" || word === "rmt" || (field === "return" && /^(pasar|market)$/.test(word))))
    return { ...label, symbol: symbolsNamedIn(text, listings)[0] ?? HOME_INDEX.symbol, isSure: true };
  if (ticker && !symbolsNamedIn(ticker, listings).some((symbol) => symbol.startsWith("^")))
    return { ...label, symbol: ticker.toUpperCase(), isSure: true };

  const rest = words.filter(
    (word) => ![ADJUSTED, CLOSE, PRICE, INCIDENTAL, RETURN, LOGARITHM].some((vocabulary) => vocabulary.has(word)),
  );
  const known = new Set([...symbolsNamedIn(text, listings), ...symbolsNamedIn(rest.join(" "), listings)]);
  const inCapitals = rest.map((word) => word.toUpperCase()).filter((word) => rest.length === 1 || text.includes(word));
  if (known.size === 0) for (const word of inCapitals.filter((one) => listings.has(one))) known.add(word);
  if (known.size === 1) return { ...label, symbol: [...known][0], isSure: true };
  if (
    rest.length === 1 &&
    isTickerShaped(rest[0]) &&
    !VAGUE.has(rest[0]) &&
    !words.some((word) => INCIDENTAL.has(word))
  ) {
    // Beside a field, as in "Harga Wajar", a word in small letters is more likely a word.
    if (!field || text.includes(rest[0].toUpperCase()) || text === text.toLowerCase()) {
      return { ...label, symbol: rest[0].toUpperCase() };
    }
  }
  return rest.length === 0 || (field !== undefined && field !== "price") ? label : {};
}
