import type { Day } from "./days.ts";
import { toIso } from "./days.ts";
import type { MessageCode } from "./message-codes.d.ts";

/** The name of a message in `src/report/locales`. */
export type Code = MessageCode;

/** A value inside a message. The wrappers say how to write it in the reader's language. */
export type Value =
  | string
  | number
  | { date: string }
  | { month: string }
  | { percent: number; digits?: number }
  | { change: number; digits?: number }
  | { decimal: number; digits?: number }
  | { rupiah: number }
  | { amount: number; currency: string }
  | { price: number; currency: string }
  | { quantity: number }
  | { list: readonly string[]; most?: number }
  | { notes: readonly Note[]; most?: number }
  | { term: Code };

export type Values = Record<string, Value>;

/** Something to tell the reader, not yet in any language. */
export interface Note {
  code: Code;
  values?: Values;
}

export const dateValue = (day: Day): Value => ({ date: toIso(day) });

/** Rupiah keep the shape in which they were released in JSON. */
export const moneyValue = (amount: number, currency: string): Value =>
  currency === "IDR" ? { rupiah: amount } : { amount, currency };

/** An estimate that was written to its last digit would look surer than it is. */
export const roughMoney = (amount: number, currency: string) => moneyValue(Number(amount.toPrecision(3)), currency);
