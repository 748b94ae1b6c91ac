import type { Code } from "../common/note.ts";
import { maxSharpe } from "../core/rules/max-sharpe.ts";
import { paperRule } from "../core/rules/paper.ts";
import type { Rule } from "../core/rules/rule.ts";

export interface RuleRow {
  solve: Rule;
  /** Other spellings of its name, split by spaces. */
  aliases: string;
  /** What a reply says of it in the notes. */
  note?: Code;
  /** A published variant takes no cap, and is shown beside the exact optimum. */
  isVariant?: boolean;
}

/** The rules that `method=` chooses from. */
export const RULES = {
  exact: { solve: maxSharpe, aliases: "eksak tepat" },
  paper: { solve: paperRule, aliases: "papers jurnal makalah", note: "note-paper", isVariant: true },
} satisfies Record<string, RuleRow>;

export type RuleName = keyof typeof RULES;

export const ruleOf = ({ method = "exact" }: { method?: RuleName }): RuleRow => RULES[method];
