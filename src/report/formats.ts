type Figure = number | null | undefined;

/** An undefined figure is written as a dash. */
export interface Formats {
  decimal(value: Figure, digits?: number): string;
  percent(fraction: Figure, digits?: number): string;
  /** With a plus sign on gains. */
  change(fraction: Figure, digits?: number): string;
  money(amount: Figure, currency: string): string;
  /** With the decimals that a price of that size needs. */
  price(price: Figure): string;
  /** A count with its fraction, to so many significant digits. */
  quantity(count: number, significant?: number): string;
  /** `178.5m` or `178,5jt`, for table cells. */
  shortAmount(amount: Figure): string;
  /** From an ISO date: `29 Dec 2023`. */
  date(iso: string): string;
  /** From an ISO date: `Dec 2023`. */
  month(iso: string): string;
}

const CONVENTIONS = {
  en: {
    point: ".",
    group: ",",
    months: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
    scales: ["m", "bn", "tn"],
  },
  id: {
    point: ",",
    group: ".",
    months: "Jan Feb Mar Apr Mei Jun Jul Agu Sep Okt Nov Des".split(" "),
    scales: ["jt", "mlr", "T"],
  },
};

export const currencySign = (currency: string) => ({ IDR: "Rp", USD: "US$" })[currency] ?? currency;

const isKnown = (value: Figure): value is number => typeof value === "number" && Number.isFinite(value);

export function createFormats(language: keyof typeof CONVENTIONS): Formats {
  const { point, group, months, scales } = CONVENTIONS[language];

  function decimal(value: Figure, digits = 2): string {
    if (!isKnown(value)) return "–";
    const size = Math.abs(value);
    if (size >= 1e16) return value.toExponential(0).replace("-", "−");
    const [whole, fraction] = size.toFixed(digits).split(".");
    const grouped = whole.length > 3 ? whole.replace(/\B(?=(\d{3})+$)/g, group) : whole;
    const text = fraction ? grouped + point + fraction : grouped;
    return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
  }

  function percent(fraction: Figure, digits = 1): string {
    if (!isKnown(fraction)) return "–";
    return `${decimal(fraction * 100, Math.abs(fraction) >= 10 ? 0 : digits)}%`;
  }

  function shortAmount(amount: Figure): string {
    if (!isKnown(amount) || Math.abs(amount) < 1e6) return decimal(amount, 0);
    const scale = Math.min(scales.length - 1, Math.floor(Math.log10(Math.abs(amount)) / 3) - 2);
    return decimal(amount / 1000 ** (scale + 2), 1) + scales[scale];
  }

  function quantity(count: number, significant = 12): string {
    const wanted = Number.isInteger(count)
      ? count
      : Number(count.toPrecision(Math.max(significant, Math.abs(count).toFixed(0).length)));
    return decimal(wanted, wanted.toFixed(8).replace(/0+$/, "").split(".")[1].length);
  }

  function price(value: Figure): string {
    if (!isKnown(value) || Number.isInteger(value) || value >= 1e5) return decimal(value, 0);
    return value < 1 ? quantity(value, 4) : decimal(value);
  }

  function money(amount: Figure, currency: string): string {
    const hasCents = currency !== "IDR" && isKnown(amount) && Math.abs(amount) < 1000 && !Number.isInteger(amount);
    return decimal(amount, hasCents ? 2 : 0).replace(/^−?(?=\d)/, (sign) => sign + currencySign(currency));
  }

  const month = (iso: string) => `${months[Number(iso.slice(5, 7)) - 1]} ${iso.slice(0, 4)}`;

  return {
    decimal,
    percent,
    shortAmount,
    month,
    date: (iso) => `${Number(iso.slice(8, 10))} ${month(iso)}`,
    change: (fraction, digits) => percent(fraction, digits).replace(/^(?=\d.*)(?=.*[1-9])/, "+"),
    money,
    price,
    quantity,
  };
}
