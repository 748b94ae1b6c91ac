import type { Document } from "grammy/types";
import { Problem } from "../../common/problem.ts";
import type { DataFile } from "../../files/data-file.ts";
import { fileTooLarge, MAX_FILE_BYTES } from "../../files/limits.ts";
import { readDataFile } from "../../files/read.ts";
import { normalise } from "../../request/words.ts";
import { orRefusal } from "../../service/respond.ts";
import { keepFile } from "../../service/uploads.ts";
import { download } from "../telegram.ts";
import type { Turn } from "../turn.ts";

const LONGEST_NAME = 80;

async function read({ ctx, dependencies, job }: Turn, document: Document): Promise<DataFile> {
  const name = [...normalise(document.file_name ?? "")].slice(-LONGEST_NAME).join("") || "file";
  try {
    if ((document.file_size ?? 0) > MAX_FILE_BYTES) throw fileTooLarge();
    return await readDataFile(
      name,
      await download(ctx.api, dependencies, job, document.file_id),
      dependencies.reference(),
    );
  } catch (error) {
    if (error instanceof Problem) error.file = name;
    throw error;
  }
}

/** Keeps an uploaded file, once however often the update runs, and then runs the command that came with it. */
export async function receiveDocument(turn: Turn, document: Document, text: string): Promise<void> {
  const { chat, responder, job } = turn;
  await responder.once("file", async () => {
    const { next, ...reply } = await orRefusal(chat, async () => {
      await chat.caller.requireAdmin?.();
      return keepFile(chat, await read(turn, document), text);
    });
    await turn.send(reply);
    job.state.next = next;
  });
  await turn.send({ next: job.state.next });
}
