/** The exchange's sectors, each with the other words that people use for it. */
export const SECTOR_ALIASES = {
  energy: "energi",
  materials: "material|basic materials|bahan baku|barang baku",
  industrials: "industrial|industri|perindustrian",
  staples: "primer|konsumen primer|consumer staples|non-cyclicals|noncyclicals",
  cyclicals: "cyclical|siklikal|nonprimer|non-primer|konsumen non-primer|consumer cyclicals",
  health: "healthcare|kesehatan",
  finance: "financials|financial|keuangan|finansial",
  property: "properties|properti",
  technology: "teknologi",
  infrastructure: "infrastructures|infrastruktur",
  transport: "transportation|transportasi|logistik",
};

export type Sector = keyof typeof SECTOR_ALIASES;
export const SECTORS = Object.keys(SECTOR_ALIASES) as Sector[];
export const isSector = (name: string | undefined): name is Sector => SECTORS.some((sector) => sector === name);
