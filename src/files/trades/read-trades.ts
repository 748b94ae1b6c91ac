import type { Day } from "../../common/days.ts";
import { AMERICA, HOME, HOME_SUFFIX } from "../../common/exchanges.ts";
import { Problem } from "../../common/problem.ts";
import {
  americanSymbol,
  americanTicker,
  exchangeOf,
  explicitSymbol,
  isStock,
  isWellKnown,
} from "../../common/symbols.ts";
import type { Trade } from "../../common/trade.ts";
import { checkTradeCount, highestPrice, isShareCount } from "../../common/trade.ts";
import { SHORT_NAMES, symbolsByName } from "../../common/well-known.ts";
import { parseDate } from "../cells/date.ts";
import type { DecimalMark } from "../cells/number.ts";
import { markShownBy, parseNumber } from "../cells/number.ts";
import type { Listings } from "../cells/symbol.ts";
import { parseSymbol } from "../cells/symbol.ts";
import { phraseOf } from "../cells/words.ts";
import { cellAt, type InputCell, type InputRow, type InputSheet, pointAt, quote, textOf } from "../sheet.ts";

const HEADINGS = {
  // Yahoo's `Date` is the quote's, so the first of each list to be present wins.
  date: ["trade date", "tanggal transaksi", "date", "tanggal", "tgl"],
  symbol: ["symbol", "code", "ticker", "stock", "kode", "kode saham", "saham", "emiten"],
  kind: [
    "transaction type",
    "action",
    "type",
    "activity type",
    "kind",
    "side",
    "jenis",
    "jenis transaksi",
    "tipe",
    "aksi",
    "transaksi",
  ],
  shares: ["shares", "quantity", "qty", "lembar", "jumlah lembar"],
  lots: ["lots", "lot", "jumlah lot"],
  price: ["purchase price", "unit price", "price", "harga"],
  average: ["average price", "avg price", "avg", "average", "harga rata rata", "rata rata", "harga avg"],
  rate: ["fee rate"],
  fee: ["fee", "fees", "commission", "biaya", "komisi"],
  currency: ["currency", "mata uang"],
};
type Columns = Record<keyof typeof HEADINGS, number>;

const KINDS = new Map(
  Object.entries({
    purchase: "buy bought b beli purchase pembelian",
    sale: "sell sold s j jual sale penjualan",
    position: "position posisi",
  }).flatMap(([kind, words]) => words.split(" ").map((word) => [word, kind] as const)),
);
const HEADING_WITHIN = 10;

export interface TradesFile {
  trades: Trade[];
  /** The foreign trades whose currency the file does not give. They may have been paid in rupiah. */
  assumed: Set<Trade>;
  /** Rows of other kinds, or of symbols that Yahoo could not have. */
  passedOver: number;
  /** Those symbols. */
  unknown: string[];
}

function findHeading(sheet: InputSheet) {
  for (const [at, row] of sheet.rows.slice(0, HEADING_WITHIN).entries()) {
    const heads = row.cells.slice(0, 100).map((cell) => phraseOf(cell).replace(/ (rp|idr)$/, ""));
    const find = (names: string[]) => names.map((name) => heads.indexOf(name)).find((column) => column >= 0) ?? -1;
    const columns = Object.fromEntries(Object.entries(HEADINGS).map(([name, names]) => [name, find(names)])) as Columns;
    const isYahoo = heads.includes("trade date") && heads.includes("purchase price");
    const hasTrades = columns.date >= 0 && columns.price >= 0 && (columns.kind >= 0 || isYahoo);
    const hasPositions = columns.date < 0 && columns.average >= 0;
    if (columns.symbol >= 0 && Math.max(columns.shares, columns.lots) >= 0 && (hasTrades || hasPositions))
      return { sheet, columns, isYahoo, hasPositions, rows: sheet.rows.slice(at + 1) };
  }
  return undefined;
}

/** The mark that some number shows. Failing that, `9.000` and `9,000` are thousands, as no price has three decimals. */
function markOf(cells: readonly InputCell[]): DecimalMark {
  const shown = cells.map(markShownBy);
  const certain = shown.find((mark) => mark === "." || mark === ",");
  return certain ?? (textOf(cells[shown.indexOf("either")] ?? "").includes(".") ? "," : ".");
}

/** A symbol that is foreign by its form or its fame, or because the row says that it is American. */
function foreignSymbol(upper: string, isAmerican: boolean): string | undefined {
  const ticker = americanTicker(upper);
  const coin = symbolsByName().get(upper.toLowerCase());
  if (isAmerican && coin && SHORT_NAMES.has(coin) && upper.length > 4) return coin;
  if (ticker && isWellKnown(ticker)) return ticker;
  const symbol = explicitSymbol(upper) ?? (isAmerican && ticker ? americanSymbol(ticker) : undefined);
  return symbol && isStock(symbol) ? symbol : undefined;
}

/** The trades or positions in a file, or undefined if it holds something else. `fees` stand in where it gives none. */
export function readTradesFile(
  sheets: readonly InputSheet[],
  listings: Listings,
  today: Day,
  fees: { buy: number; sell: number },
): TradesFile | undefined {
  const table = sheets.map(findHeading).find(Boolean);
  if (!table) return undefined;
  const { sheet, columns, rows, isYahoo, hasPositions } = table;
  const priceColumn = hasPositions ? columns.average : columns.price;
  const mark = markOf(
    rows.flatMap((row) =>
      [priceColumn, columns.shares, columns.lots, columns.fee].map((column) => cellAt(row, column)),
    ),
  );
  const dates = rows.map((row) => parseDate(cellAt(row, columns.date)));
  const order = dates.some((date) => typeof date === "object" && Number.isNaN(date.dayFirst))
    ? "monthFirst"
    : "dayFirst";

  const [assumed, unknown] = [new Set<Trade>(), new Set<string>()];

  /** Dollars and rupiah may be written each in its own way. */
  function numberAt(row: InputRow, column: number): number {
    const own = markShownBy(cellAt(row, column));
    return parseNumber(cellAt(row, column), own === "." || own === "," ? own : mark);
  }

  function readRow(row: InputRow, at: number): Trade | [] {
    const text = (column: number) => textOf(cellAt(row, column));
    const refuse = (column: number) => new Problem("import-bad-cell", pointAt(sheet, row, column));
    const sizeColumn = text(columns.shares) === "" && columns.lots >= 0 ? columns.lots : columns.shares;
    const isImplied = isYahoo && text(columns.kind) === "" && text(sizeColumn) !== "";
    const kind = hasPositions ? "position" : isImplied ? "purchase" : KINDS.get(phraseOf(cellAt(row, columns.kind)));
    const ticker = text(columns.symbol);
    if (!kind || (hasPositions && /^(total|jumlah|)$/i.test(ticker))) return [];

    const stated = (text(columns.currency) || (/rp|idr/i.exec(text(priceColumn))?.[0] ?? "")).replace(
      /^rp$/i,
      HOME.currency,
    );
    const isAbroad = isYahoo
      ? !ticker.toUpperCase().endsWith(HOME_SUFFIX)
      : !["", HOME.currency].includes(stated.toUpperCase());
    const abroad = foreignSymbol(
      ticker.toUpperCase(),
      isAbroad && ["", AMERICA.currency].includes(stated.toUpperCase()),
    );
    if (isAbroad && !abroad) {
      unknown.add(quote(ticker));
      return [];
    }
    const symbol = abroad ?? parseSymbol(ticker, listings);
    if (!symbol || !isStock(symbol)) throw refuse(columns.symbol);
    const exchange = exchangeOf(symbol);
    // London's prices are in pence wherever a file does not say otherwise.
    const isInPence = /^(GBp|GBX)$/.test(stated) || (stated === "" && exchange.currency === "GBP");
    const currency = isInPence ? "GBP" : stated.toUpperCase() || exchange.currency;
    if (!/^[A-Z]{3}$/.test(currency)) throw refuse(columns.currency);
    const size = numberAt(row, sizeColumn) * (sizeColumn === columns.lots ? exchange.sharesPerLot : 1);
    const isSale = kind === "sale" || (isImplied && size < 0);
    const shares = Number((isSale ? Math.abs(size) : size).toFixed(exchange === HOME ? 4 : 8));
    if (!isShareCount(symbol, shares)) throw refuse(sizeColumn);
    const price = numberAt(row, priceColumn);
    if (!(price > 0 && price <= highestPrice(symbol))) throw refuse(priceColumn);
    const date = dates[at];
    const undated = kind === "position" || (isYahoo && !isSale && text(columns.date) === "");
    const day = undated && text(columns.date) === "" ? today : typeof date === "object" ? date[order] : date;
    if (day === undefined || !(day <= today)) throw refuse(columns.date);

    const feeColumn = columns.rate >= 0 ? columns.rate : columns.fee;
    const given = text(feeColumn);
    const usual = undated ? 0 : (exchange === HOME ? fees : exchange.fees)[isSale ? "sell" : "buy"];
    const figure = given.endsWith("%") ? Number(given.slice(0, -1).replace(",", ".")) / 100 : numberAt(row, feeColumn);
    // No fee is a fraction of one rupiah: that is a spreadsheet's percentage.
    const isRate = figure < 1 && (currency === HOME.currency || given.endsWith("%") || feeColumn === columns.rate);
    const fee = given === "" ? usual : isRate ? figure : figure / (shares * price);
    if (!(fee >= 0 && fee < 1)) throw refuse(feeColumn);
    const trade = {
      day,
      symbol,
      shares: isSale ? -shares : shares,
      price: isInPence ? price / 100 : price,
      ...(currency !== HOME.currency && { currency }),
      fee,
      ...(undated && { undated }),
    };
    if (stated === "" && !isYahoo && !isInPence && !text(priceColumn).includes("$") && exchange !== HOME)
      assumed.add(trade);
    return trade;
  }

  const trades = rows.flatMap(readRow);
  checkTradeCount(trades);

  return { trades, assumed, passedOver: rows.length - trades.length, unknown: [...unknown] };
}
