import { describe, expect, it } from "vitest";
import { read, refusal, remarksOf } from "./support.js";

describe("a table of statements", () => {
  it("may have Indonesian headings for every figure", async () => {
    const file = await read([
      "EMITEN;Tahun Buku;Mata Uang;Laba Bersih;Total Aktiva;Total Ekuitas;Total Utang;EBIT;Laba Usaha;Laba Sebelum Pajak;Beban Pajak;Beban Bunga;Jumlah Saham Beredar",
      "adro.jk;FY2023;usd;1;2;3;4;5;6;7;8;9;10",
    ]);
    expect(file.statements.get("ADRO")).toEqual([
      {
        fiscalYearEnd: "2023-12-31",
        currency: "USD",
        netIncome: 1,
        totalAssets: 2,
        totalEquity: 3,
        totalDebt: 4,
        ebit: 5,
        operatingIncome: 6,
        pretaxIncome: 7,
        incomeTax: 8,
        interestExpense: 9,
        shares: 10,
      },
    ]);
    expect(file.remarks).toEqual([]);
  });

  it("says what it assumed and what it left out", async () => {
    const file = await read(["Ticker,Year,Net Income,Total Liabilities", "BBCA,2023,(120),900"]);
    expect(file.statements.get("BBCA")).toMatchObject([{ currency: "IDR", netIncome: -120, totalDebt: null }]);
    expect(remarksOf(file)).toEqual([
      { code: "file-figures-skipped", columns: { list: ["Total Liabilities"] } },
      { code: "file-currency-assumed" },
    ]);
  });

  it("takes a unit from the heading, then the row, then a footnote", async () => {
    const file = await read([
      "Kode;Tahun;Satuan;Laba Bersih;Total Aset (Rp miliar)",
      "AAAA;2022;ribuan;1,1;2",
      "AAAA;2023;;1,1;2",
      "Angka dalam jutaan",
    ]);
    expect(file.statements.get("AAAA")).toMatchObject([
      { netIncome: 1100, totalAssets: 2e9 },
      { netIncome: 1_100_000, totalAssets: 2e9 },
    ]);
  });

  it("may run across the years, with expenses in parentheses, as published", async () => {
    const file = await read([
      "PT Timah Tbk (TINS)",
      "In thousands of US dollars",
      "Item;2023;2022",
      "Finance costs;(30);(25)",
      "Profit before tax;1,000.5;(200)",
      "Income tax expense;(220);40",
      "Shares outstanding;700;700",
    ]);
    expect(file.statements.get("TINS")).toMatchObject([
      { fiscalYearEnd: "2022-12-31", currency: "USD", interestExpense: 25e3, pretaxIncome: -200e3, incomeTax: -40e3 },
      { fiscalYearEnd: "2023-12-31", interestExpense: 30e3, pretaxIncome: 1_000_500, incomeTax: 220e3, shares: 700 },
    ]);
    expect(file.remarks.map(({ code }) => code)).toEqual([
      "file-shares-unscaled",
      "file-expenses-turned",
      "file-expenses-turned",
    ]);
  });

  it.each([
    [{ code: "file-no-symbol-column" }, ["Year,Net income", "2023,5"]],
    [{ code: "file-not-annual", cell: "B3" }, ["Symbol,Date,Net income", "AAAA,2023-09-30,5", "AAAA,2023-12-31,6"]],
    [{ code: "file-bad-currency", cell: "C2" }, ["Symbol,Year,Currency,Net income", "AAAA,2023,coins,5"]],
    [{ code: "file-bad-unit", cell: "C2" }, ["Symbol,Year,Unit,Net income", "AAAA,2023,lakh,5"]],
    [{ code: "file-bad-number", cell: "C2" }, ["Symbol,Year,Net income", "AAAA,2023,5 T"]],
    [{ code: "file-repeated-column", cell: "D1" }, ["Symbol,Year,Net income,Laba bersih", "AAAA,2023,5,6"]],
  ])("is refused with %j", async (problem, lines) => {
    expect(await refusal(lines)).toMatchObject(problem);
  });
});
