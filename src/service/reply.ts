import type { Problem, ProblemKind } from "../common/problem.ts";
import type { Locale } from "../report/locale.ts";
import type { Message } from "../report/message.ts";
import { problemReply } from "../report/replies/problem.ts";
import { formatRequest } from "../request/format.ts";
import type { Request, SavedList } from "../request/request.ts";
import type { Suggestion } from "../request/suggestion.ts";
import { suggestionsOf } from "../request/suggestion.ts";
import type { CommandLine } from "./command-line.ts";

/**
 * What a button does with its request. `replace` runs it and turns the button's own message into the answer, `fill`
 * does so for an inline message, and `lots`, `period`, `sectors` and `indices` ask for one more thing. `more` opens the folded buttons, and `all` turns a
 * shortened reply into the whole one.
 */
export type Action =
  "run" | "replace" | "fill" | "chart" | "steps" | "excel" | "lots" | "period" | "sectors" | "indices" | "more" | "all";

export interface Button {
  label: string;
  action: Action;
  request: Request;
  /** With a link, it opens the page and sends nothing back. */
  link?: string;
}

/** A button as it is kept until someone presses it. */
export interface Press {
  action: Action;
  command: string;
  /** The lists that the command names, as they were when the button was made. */
  lists: SavedList[];
}

/** A chart to be turned into a picture, or a file. */
export type Attachment = { name: string; caption: string; svg: string } | FileAttachment;
export type FileAttachment = { name: string; caption: string; bytes: Uint8Array };

/** All that a command gives, for a host to show in its own way. */
export interface Reply {
  message?: Message;
  buttons?: Button[][];
  /** The buttons that `more` opens, for a host that has no buttons to press. */
  folded?: Button[][];
  attachments?: Attachment[];
  /** News of the chat's storage, to be shown before all else. */
  notices?: string[];
  /** A study's result. */
  result?: object;
  failure?: ProblemKind;
  /** Something outside the chat's own store has been changed. */
  changed?: boolean;
  /** The reply asks for more before the study can run. */
  incomplete?: boolean;
  /** A command that was waiting for this one, to be run once this reply is shown. */
  next?: CommandLine;
}

const LONGEST_LABEL = 60;

export function button(label: string, action: Action, request: Request): Button {
  const letters = [...label];
  return {
    label: letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : label,
    action,
    request,
  };
}

export function pressOf({ action, request }: Button): Press {
  return { action, command: formatRequest(request), lists: [...new Set(request.sides.flatMap((side) => side.lists))] };
}

/** A button to a row, each labelled with its own command. */
export const commandButtons = (requests: readonly Request[]) =>
  requests.map((request) => [button(formatRequest(request), "run", request)]);

export function suggestionButtons(suggestions: readonly Suggestion[], locale: Locale): Button[][] {
  return suggestions.map(({ request, label }) => [
    button(label ? locale.note(label) : formatRequest(request), "run", request),
  ]);
}

export function refusal(problem: Problem, locale: Locale): Reply {
  return {
    message: problemReply(problem, locale),
    buttons: suggestionButtons(suggestionsOf(problem), locale),
    failure: problem.kind,
  };
}

export function inRows<Item>(items: readonly Item[], perRow: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / perRow) }, (_, row) =>
    items.slice(row * perRow, (row + 1) * perRow),
  );
}

/** The words under a chart or a workbook, with the labels that must travel with it. */
export const captionOf = (words: string, demo: boolean, locale: Locale) =>
  [words, demo && locale.text("demo-label"), locale.text("not-advice")].filter(Boolean).join("\n");

/** The time, as it stands in a file's name. */
export const fileStamp = (time: number) =>
  new Date(time).toISOString().slice(0, 19).replaceAll(":", "").replace("T", "-");
