import { HOME_INDEX } from "../../common/exchanges.ts";
import { isStock } from "../../common/symbols.ts";
import type { Listings } from "./symbol.ts";
import { isTickerShaped, parseSymbol, symbolsNamedIn, withoutMembership } from "./symbol.ts";
import { setOf } from "./words.ts";

/** What people call a file or a sheet, even in capitals, whether or not a company also trades under it. */
const GENERIC = setOf(`DATA BANK GOLD CASH TEST EMAS COAL UNIT FILE BOOK BOOK1 SHEET SHEET1 SHEET2 SHEET3 DATA1 DATA2
  PRICE PRICES HARGA SAHAM STOCK STOCKS CLOSE DAILY WEEKLY HARIAN INDEX INDEKS MARKET PASAR INPUT OUTPUT EXPORT TABLE
  TABEL FINAL COPY NEW BARU RAW TEMP DEMO SAMPLE CONTOH COBA TES TUGAS YAHOO IDX BEI CSV XLSX KURS INFO NOTES`);

/** Tickers that are also everyday words or first names, in English or Indonesian. */
const EVERYDAY = setOf(`AGAR AGRO AKSI ALDO AMAN AMIN ANDI AREA ARMY ASLI ATAP AUTO AWAN AYAM BABY BACA BAIK BAJA BALI
  BATA BAYU BEEF BEER BELL BEST BIKE BIMA BINA BIRD BLOG BLUE BOAT BOLA BOLT BOSS BUAH BUDI BUKA BULL CAMP CARE CARS
  CENT CHIP CITA CITY COIN CUAN DART DAYA DEAL DEWA DEWI DIVA DUCK EAST EDGE ELSA ENAK EURO FAST FILM FIRE FISH FOOD
  GOLF GOOD GULA GUNA HALO HEAL HERO HILL HITS HOME HOPE ICON IDEA IKAN INDO INDX JAWA JAYA KAYU KING KOIN KOPI KOTA
  LABA LABS LAJU LAND LEAD LIFE LINK LION LIVE LUCK MAIN MARI MARK MAYA MEGA META MINE MIRA MUTU NAIK NASI NEST NICE
  NICK NINE NUSA OBAT OILS PACK PADA PADI PALM PART PLAN POLA POLL POOL PORT PURE RAFI RAJA RATU REAL RISE ROCK ROTI
  RUNS SAFE SAME SATU SHIP SINI STAR SURE TAMU TAXI TECH TOOL TOPS TOYS TRIM TRIO TRUE UANG VISI WIFI WINE WINS WOOD
  ZONE`);

/**
 * The symbols that a title, a sheet's name or a file's name surely mentions. An unlisted ticker counts when it is
 * marked as one, as in `ABCD.JK`, or when it is in capitals and is the whole of a name.
 */
export function symbolsInTitle(title: string, isName: boolean, listings: Listings): string[] {
  const text = withoutMembership(title.slice(0, 200)).replace(/ ?\(\d+\)$/, "");
  const marked = text.matchAll(/(?<![a-z\d])(?:([a-z\d]{2,6})[._]jk|idx: ?([a-z]{4}))(?![a-z])/gi);
  const found = new Set(symbolsNamedIn(text, listings));
  if (isName && found.size === 0 && isTickerShaped(text) && text === text.toUpperCase() && !GENERIC.has(text)) {
    return [text];
  }
  for (const match of marked) found.add((match[1] ?? match[2]).toUpperCase());
  const capitalsStandOut = /[a-z]/.test(text);
  for (const word of text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []) {
    const symbol = word.toUpperCase();
    const mayBeWord = GENERIC.has(symbol) || (EVERYDAY.has(symbol) && !(word === symbol && capitalsStandOut));
    if (listings.has(symbol) && !mayBeWord) found.add(symbol);
  }
  return [...found];
}

/**
 * The symbol of a one-stock table: its sheet's name if that is a known symbol, or else the one symbol in the first of
 * its titles, its sheet's name and its file's name to mention any. A title often names the index that the stock is in,
 * so a stock outranks an index, unless that is IHSG and the stock is only in the file's name.
 */
export function symbolOfTable(
  titles: readonly string[],
  [sheet = "", file = ""]: readonly string[],
  listings: Listings,
): string | undefined {
  const inTitles = [...new Set(titles.flatMap((title) => symbolsInTitle(title, false, listings)))];
  const [inSheet, inFile] = [sheet, file].map((name) => symbolsInTitle(name, true, listings));
  const isKnown = inSheet.length === 1 && (listings.has(inSheet[0]) || !isStock(inSheet[0]));
  if (isKnown && parseSymbol(sheet, listings) === inSheet[0]) return inSheet[0];
  const mentions = [inTitles, inSheet, inFile];
  const isOfMarket = [...inTitles, ...inSheet].includes(HOME_INDEX.symbol);
  const stocks = mentions.slice(0, isOfMarket ? 2 : 3).map((symbols) => symbols.filter((one) => listings.has(one)));
  const first = [...stocks, ...mentions].find((symbols) => symbols.length > 0);
  return first?.length === 1 ? first[0] : undefined;
}
