import { HOME } from "../common/exchanges.ts";
import type { Language } from "../report/locale.ts";
import { formatRequest } from "../request/format.ts";
import type { Options, Request } from "../request/request.ts";
import { plainRequest, withOptions } from "../request/request.ts";
import { asCommand } from "../request/vocabulary.ts";
import { withCapitalKept, withChoice } from "./edits.ts";
import type { Engine } from "./engine/methods.ts";
import type { Choices, Shown } from "./engine/shown.ts";
import { startEngine } from "./engine-client.ts";
import { loadMessages } from "./messages.ts";
import { initData } from "./telegram.ts";

export interface State {
  language: Language;
  choices?: Choices;
  /** What the controls stand at. It keeps options that the present view does not take, for when the user returns. */
  request?: Request;
  /** The latest answer, and the command that it is for. */
  shown?: Shown & { command: string };
  isBusy: boolean;
  progress?: { done: number; total: number };
  isBroken?: boolean;
}

/** The page's state. One command is worked out at a time, and those that a moving finger has overtaken never are. */
export class Explorer {
  state: State;
  readonly engine: Engine;
  onChange = (_state: State) => {};
  /** `isTyped` text has still to be read into the controls. */
  #next?: { command: string; isTyped: boolean };
  #last?: { command: string; isTyped: boolean };
  #isRunning = false;
  /** The options that gave way to a later choice, as the user had set them. */
  #displaced: Options = {};

  constructor(engineAddress: string, language: Language) {
    this.state = { language, isBusy: true };
    this.engine = startEngine(engineAddress, (done, total) => this.#set({ progress: { done, total } }));
  }

  async open(command?: string): Promise<void> {
    await this.#guarded(async () => {
      const choices = await this.engine.open(initData);
      const language = (this.state.choices ? undefined : choices.language) ?? this.state.language;
      await loadMessages(language);
      this.#set({ choices, language, request: this.state.request ?? choices.start });
      this.#ask(
        command ? { command, isTyped: true } : (this.#last ?? { command: formatRequest(choices.start), isTyped: true }),
      );
    });
  }

  /** Asks the host again for whatever it failed to give. */
  retry(): void {
    this.#set({ isBusy: true });
    void this.open();
  }

  change(edit: (request: Request) => Request): void {
    const { choices, request: earlier, shown } = this.state;
    if (!choices || !earlier) return;
    const request = withCapitalKept(earlier, edit(earlier), shown?.currency ?? HOME.currency);
    const { command, argument } = request;
    const taken = choices.studies[command]
      ? asCommand(request, command, choices.studies)
      : plainRequest(command, argument);
    this.state = { ...this.state, request };
    this.#ask({ command: formatRequest(taken), isTyped: false });
  }

  /** Sets options. Any others that are in conflict with them give way, and come back when they no longer are. */
  choose(choice: Options): void {
    this.change((request) => {
      const wanted = withOptions(request, { ...this.#displaced, ...choice });
      const settled = withChoice(wanted, choice);
      const lost = Object.entries(wanted.options).filter(
        ([name, value]) => settled.options[name as keyof Options] !== value,
      );
      this.#displaced = Object.fromEntries(lost);
      return settled;
    });
  }

  /** Runs text that only the parser can make sense of. */
  type(command: string): void {
    this.#displaced = {};
    this.#ask({ command, isTyped: true });
  }

  async speak(language: Language): Promise<void> {
    await this.#guarded(async () => {
      await loadMessages(language);
      this.#set({ language });
      if (this.#last) this.#ask(this.#last);
    });
  }

  #ask(next: { command: string; isTyped: boolean }): void {
    this.#last = this.#next = next;
    if (!this.#isRunning) void this.#guarded(() => this.#run());
    this.#set({ isBusy: true });
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    try {
      for (let next = this.#next; next; next = this.#next) {
        this.#next = undefined;
        const shown = await this.engine.show(next.command, this.state.language);
        const { request, shown: earlier } = this.state;
        // With nothing else to stand at, the controls take the likeliest reading of a slip.
        const meant = earlier ? undefined : shown.suggestions?.find((one) => one.request.sides.length > 0)?.request;
        const read = next.isTyped && !this.#next ? (shown.request ?? meant) : undefined;
        this.#set({
          // A command that could not be read leaves the controls as they were.
          shown: {
            period: earlier?.period,
            currency: earlier?.currency,
            ...shown,
            command: shown.request ? formatRequest(shown.request) : next.command,
          },
          request:
            read && request
              ? read.sides.length > 0
                ? read
                : { ...request, command: read.command, argument: read.argument }
              : request,
          isBusy: this.#next !== undefined,
          progress: undefined,
          isBroken: false,
        });
      }
    } finally {
      this.#isRunning = false;
    }
  }

  #guarded(work: () => Promise<void>): Promise<void> {
    return work().catch(() => this.#set({ isBroken: true, isBusy: false, progress: undefined }));
  }

  #set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.onChange(this.state);
  }
}
