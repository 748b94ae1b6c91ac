import type { Listings } from "../cells/symbol.ts";
import { isTickerShaped, symbolsNamedIn } from "../cells/symbol.ts";
import { phraseOf, setOf } from "../cells/words.ts";

/** `price` is a close unless the table also has one that says so. `other` is plainly not a closing price. */
export type Field = "close" | "price" | "adjusted" | "other";

/** What one heading says. With neither a field nor a symbol, it is not understood. */
export interface Label {
  field?: Field;
  symbol?: string;
  /** Whether the symbol is known or marked as one, and not merely a short word. */
  isSure?: boolean;
  /** An interest rate, which its owner may expect to be used. */
  isRate?: boolean;
  /** A volume in shares. One in lots, or with any other word beside it, is passed over. */
  isVolume?: boolean;
}

const OTHER = setOf(`open opening pembukaan high tertinggi low terendah volume vol change chg perubahan selisih %
  return returns ret imbal log ln ri rm rf sbi bi risk bunga yield inflasi inflation dividend dividends dividen split
  splits gains previous prev sebelumnya bid offer ask frequency frekuensi freq turnover cap kapitalisasi shares foreign
  asing unnamed average avg mean rata repaired`);
/** Alone these head something else, but "Nilai IHSG" and "Month-end close" are prices. */
const INCIDENTAL = setOf(`value nilai rate total jumlah no nomor id year tahun month bulan week minggu day hari time
  waktu date tanggal currency mata uang sector sektor name nama note notes catatan keterangan ket remarks`);
const RATE = setOf("rf sbi bi bunga free");
const ADJUSTED = setOf("adj adjusted adjclose disesuaikan penyesuaian");
const CLOSE = setOf("close closing closed penutupan tutup last terakhir");
const PRICE = setOf("price prices harga px");
const FILLER = setOf("jk ij equity idx xidx rp idr rupiah saham stock share in dalam of yang per lembar akhir end");
/** Short words that head a column of some prices, without saying whose. */
const VAGUE = setOf("market pasar index indeks kurs usd ticker symbol kode code emiten");

function fieldOf(words: string[]): Field | undefined {
  const has = (vocabulary: ReadonlySet<string>) => words.some((word) => vocabulary.has(word));
  if (has(OTHER) || (words.length > 0 && words.every((word) => INCIDENTAL.has(word)))) return "other";
  if (has(ADJUSTED)) return "adjusted";
  if (has(CLOSE)) return "close";
  return has(PRICE) ? "price" : undefined;
}

/** Reads headings such as `Adj Close`, `BBCA.JK`, `Harga BBCA (Rp)`, `Close_BBCA` and `Bank Central Asia`. */
export function readLabel(text: string, listings: Listings): Label {
  const phrase = phraseOf(text);
  // Copied from Yahoo's page, these two headings bring their tooltips.
  if (phrase.startsWith("close close price")) return { field: "close" };
  if (phrase.startsWith("adj close adjusted")) return { field: "adjusted" };
  const marked = /(?:^| )([a-z\d]{2,6}) jk(?: |$)/.exec(phrase)?.[1];
  const ticker = marked ?? (listings.has(phrase.toUpperCase()) ? phrase : undefined);
  const words = phrase.split(" ").filter((word) => word !== ticker && word !== "" && !FILLER.has(word));
  const field = fieldOf(words);
  if (field === "other")
    return { field, isRate: words.some((word) => RATE.has(word)), isVolume: /^vol(ume)?( lembar)?$/.test(phrase) };
  if (ticker && !symbolsNamedIn(ticker, listings).some((symbol) => symbol.startsWith("^")))
    return { field, symbol: ticker.toUpperCase(), isSure: true };

  const rest = words.filter(
    (word) => !ADJUSTED.has(word) && !CLOSE.has(word) && !PRICE.has(word) && !INCIDENTAL.has(word),
  );
  const known = new Set([...symbolsNamedIn(text, listings), ...symbolsNamedIn(rest.join(" "), listings)]);
  const inCapitals = rest.map((word) => word.toUpperCase()).filter((word) => rest.length === 1 || text.includes(word));
  if (known.size === 0) for (const word of inCapitals.filter((one) => listings.has(one))) known.add(word);
  if (known.size === 1) return { field, symbol: [...known][0], isSure: true };
  if (
    rest.length === 1 &&
    isTickerShaped(rest[0]) &&
    !VAGUE.has(rest[0]) &&
    !words.some((word) => INCIDENTAL.has(word))
  ) {
    // Beside a field, as in "Harga Wajar", a word in small letters is more likely a word.
    if (!field || text.includes(rest[0].toUpperCase()) || text === text.toLowerCase()) {
      return { field, symbol: rest[0].toUpperCase() };
    }
  }
  return rest.length === 0 || field === "close" || field === "adjusted" ? { field } : {};
}
