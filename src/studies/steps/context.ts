import type { Note, Offer, Values } from "../../common/problem.ts";
import type { HeldFile } from "../../data/file-source.ts";
import type { Market } from "../../data/market.ts";
import type { Period, Request } from "../../request/request.ts";
import { spell } from "../../request/spell.ts";

export interface StudyContext {
  market: Market;
  /** The user's files. With no period typed, theirs is used. */
  files: readonly HeldFile[];
  defaultPeriod: Period;
}

export function offer(request: Request, code?: string, values?: Values): Offer {
  return code ? { command: spell(request), label: { code, values } } : { command: spell(request) };
}

/** What a reply says besides its figures: warnings stand in the open, notes are folded away. */
export class Remarks {
  readonly warnings: Note[] = [];
  readonly notes: Note[] = [];
  readonly offers: Offer[] = [];

  warn(code: string, values?: Values): void {
    this.warnings.push({ code, values });
  }

  note(code: string, values?: Values): void {
    this.notes.push({ code, values });
  }

  offer(request: Request, code?: string, values?: Values): void {
    const next = offer(request, code, values);
    if (!this.offers.some(({ command }) => command === next.command)) this.offers.push(next);
  }
}
