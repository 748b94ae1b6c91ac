export const INDICES = ["LQ45", "IDX30", "JII"];

const SECTOR_SPELLINGS = {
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

export const SECTORS = Object.keys(SECTOR_SPELLINGS);

const SPELLINGS = {
  LQ45: "lq-45|lq 45",
  IDX30: "idx-30|idx 30",
  JII: "jii30",
  IDX: "bei",
  DEMO: "simulasi",
  ...SECTOR_SPELLINGS,
};

/** Every lower-case spelling, to the universe's own name. */
export const UNIVERSE_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries(SPELLINGS).flatMap(([name, others]) =>
    [name.toLowerCase(), ...others.split("|")].map((word) => [word, name] as const),
  ),
);

/** The market's own series, which `/sharpe` takes like a stock. */
export const MARKET_WORDS: ReadonlyMap<string, string> = new Map([
  ...["ihsg", "^jkse", "jkse", "jci", "composite"].map((word) => [word, "^JKSE"] as const),
  ["^jklq45", "^JKLQ45"],
  ["^jkii", "^JKII"],
]);
