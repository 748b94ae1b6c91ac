import type { Note } from "../common/note.ts";
import type { Series } from "../data/series.ts";
import type { Statement } from "../data/statement.ts";

/** The key of a one-stock file's series when neither its header nor its name gives the symbol. */
export const UNNAMED = "";

/** What a user's file holds. One of the two maps is empty. */
export interface DataFile {
  name: string;
  series: Map<string, Series>;
  /** Oldest first for each symbol. */
  statements: Map<string, Statement[]>;
  /** Every repair or choice the reader made that could change a result. */
  remarks: Note[];
}
