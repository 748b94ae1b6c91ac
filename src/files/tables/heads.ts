import { phraseOf } from "../cells/words.ts";
import type { InputCell } from "../sheet.ts";

const YEAR = /^(year|tahun|thn|fy|fiscal year|tahun (buku|fiskal))$/;
const MONTH = /^(month|bulan|bln)$/;

/** The headings of a column of dates, the most telling first. */
const DATE_HEADS = [
  /^(fiscal year end|year end|period end(ing)?|as of date|akhir (tahun( buku| fiskal)?|periode)|tutup buku)$/,
  /^(dates?|tanggal|tgl|datetime|date time|timestamp|(trade|trading) date|tanggal perdagangan|dt(yy)?yymmdd)( \d+)?$/,
  /^(month|bulan|bln|week|minggu|pekan|period|periode|time|waktu|day|hari|month year|bulan tahun)$/,
  YEAR,
  /^(date|tanggal|tgl|periode?) | date$/,
];

/** Lower is more telling; -1 if the cell does not head dates. */
export function dateHeadRank(cell: InputCell): number {
  if (typeof cell !== "string" || cell === "") return -1;
  const phrase = phraseOf(cell);
  return DATE_HEADS.findIndex((head) => head.test(phrase));
}

export const isDayHead = (cell: InputCell) => /^(day|date|hari|tanggal|tgl)$/.test(phraseOf(cell));
export const isYearHead = (cell: InputCell) => YEAR.test(phraseOf(cell));
export const isMonthHead = (cell: InputCell) => MONTH.test(phraseOf(cell));

const SYMBOL_HEADS = [
  /^(symbols?|simbol|tickers?|tic|code|kode|(stock|ticker) (code|symbol)|kode (saham|emiten|efek|perusahaan))$/,
  /^(stock|saham|emiten|asset|aset|security|efek)$/,
  /^(company|perusahaan|name|nama|company name|nama (saham|emiten|perusahaan))$/,
];

/** Lower is more telling; -1 if the cell does not head symbols. */
export function symbolHeadRank(cell: InputCell): number {
  const phrase = phraseOf(cell);
  return SYMBOL_HEADS.findIndex((head) => head.test(phrase));
}

const SUMMARY =
  /^((grand |sub ?)?total|jumlah|sum|average|avg|mean|rata|rerata|median|min|max|minimum|maximum|maksimum|count|highest|lowest|tertinggi|terendah|std|stdev|standard?|simpangan|variance|varians?|beta|al(ph|f)a|expected|e r[im]?|return|risiko|resiko|risk|sd|[ck]ovarian\w*|sharpe|treynor|jensen)\b|^\p{Script=Greek}/u;

/** Whether a cell labels a row of totals or statistics. */
export const isSummaryLabel = (cell: InputCell) => typeof cell === "string" && SUMMARY.test(phraseOf(cell));
