import { HOME_INDEX } from "../common/exchanges.ts";
import { indexNamed, isStock } from "../common/symbols.ts";
import { type DataFile, UNNAMED } from "../files/data-file.ts";
import { fileReceipt } from "../report/replies/file.ts";
import { Mistake } from "../request/mistake.ts";
import { quote } from "../request/parse.ts";
import { plainRequest } from "../request/request.ts";
import { scan } from "../request/scan.ts";
import { RequestProblem } from "../request/suggestion.ts";
import { normalise } from "../request/words.ts";
import type { Chat } from "./chat.ts";
import { readCommandLine } from "./command-line.ts";
import type { Reply } from "./reply.ts";
import { button, commandButtons } from "./reply.ts";
import { impliedCommand } from "./sentences.ts";
import { type FileEntry, listFiles, nameSeries, openFile, saveFile } from "./stored/files.ts";

/** The one symbol that the text names, if it names just one. */
function loneSymbol(chat: Chat, text: string): string | undefined {
  const parts = [...scan(normalise(text), chat.vocabulary, false)].map(([part]) => part);
  const symbols = parts.flatMap((part) => (!(part instanceof Mistake) && part.kind === "symbol" ? part.name : []));
  return symbols.length === 1 && !parts.some((part) => part instanceof Mistake) ? symbols[0] : undefined;
}

function receipt(chat: Chat, entry: FileEntry, remarks: DataFile["remarks"], commandFollows: boolean): Reply {
  chat.reload();
  const stocks = chat.files.flatMap((file) => (file.span ? file.symbols.filter(isStock) : []));
  const commands = !entry.span ? ["fundamental"] : stocks.length > 1 ? ["optimal", "sharpe"] : ["sharpe"];
  const buttons = commandFollows ? [] : commandButtons(commands.map((command) => plainRequest(command)));
  return { message: fileReceipt(openFile(chat.store, entry), remarks, chat.locale), buttons };
}

/** Keeps a file, and says what was read. `text` came with it, and may give its symbol or be a command to run next. */
export function keepFile(chat: Chat, file: DataFile, text: string): Reply {
  const { store, locale } = chat;
  const typed = readCommandLine(text);
  let entry = saveFile(store, file);
  const symbol = file.series.has(UNNAMED) ? loneSymbol(chat, typed?.rest ?? text) : undefined;
  if (symbol) entry = nameSeries(store, entry, symbol);
  const command = typed && `/${typed.word} ${typed.rest}`;
  const unnamed = entry.symbols[0] === UNNAMED ? { file: entry.name, command, asking: true } : undefined;
  if (unnamed || chat.profile.unnamed) chat.update((profile) => ({ ...profile, unnamed }));
  if (!unnamed)
    return {
      ...receipt(chat, entry, file.remarks, typed !== undefined),
      next: typed ?? impliedCommand(text, chat.vocabulary),
    };
  const { blocks } = fileReceipt(openFile(store, entry), file.remarks, locale);
  const question = [
    { bold: locale.text("upload-which") },
    [`${locale.text("upload-which-how")} `, { code: "/name BBCA" }],
  ];
  return {
    message: { blocks: [...blocks, question] },
    buttons: [[button(HOME_INDEX.name, "run", plainRequest("name", HOME_INDEX.name))]],
  };
}

/** Gives the waiting file its symbol. Any command that came with the file is next. */
export async function nameFile(chat: Chat, text: string): Promise<Reply> {
  const waiting = chat.profile.unnamed;
  const unnamed = listFiles(chat.store).filter(({ symbols }) => symbols[0] === UNNAMED);
  const entry = unnamed.find(({ name }) => name === waiting?.file) ?? unnamed.at(-1);
  if (!entry) throw new RequestProblem("name-no-file", {}, [plainRequest("help", "files")]);
  await chat.caller.requireAdmin?.();
  const invented = /^[a-z][a-z0-9]{1,5}$/i.test(text) && !chat.vocabulary.companies.has(text.toLowerCase());

  const symbol = indexNamed(text)?.symbol ?? loneSymbol(chat, text) ?? (invented ? text.toUpperCase() : undefined);
  if (!symbol) {
    const meant = chat.vocabulary.companies.get(text.toLowerCase());
    throw new RequestProblem("name-not-symbol", { quote: quote(text) }, meant ? [plainRequest("name", meant)] : []);
  }
  chat.update((profile) => ({ ...profile, unnamed: undefined }));
  // Whoever names the file may not be the one who sent the command, and must not lend it the owner's rights.
  const waited = readCommandLine(waiting?.command ?? "");
  const next = waited?.name === "setindex" ? undefined : waited;
  return { ...receipt(chat, nameSeries(chat.store, entry, symbol), [], next !== undefined), next };
}
