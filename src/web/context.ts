import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Locale } from "../report/locale.ts";
import type { Explorer } from "./explorer.ts";

export interface Page {
  explorer: Explorer;
  locale: Locale;
}

export const PageContext = createContext<Page | undefined>(undefined);
export const usePage = () => useContext(PageContext) as Page;
