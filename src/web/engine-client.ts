import type { Call, Engine, Notice } from "./engine/methods.ts";
import type { Progress } from "./engine/remote-data.ts";

/** Starts the engine's thread, and gives its methods. They reject if it could not be loaded, or meets a bug. */
export function startEngine(address: string, progress: Progress): Engine {
  const worker = new Worker(address, { type: "module" });
  const waiting = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  let [calls, isBroken] = [0, false];

  worker.addEventListener("message", ({ data }: MessageEvent<Notice>) => {
    if ("done" in data) return progress(data.done, data.total);
    const call = waiting.get(data.id);
    waiting.delete(data.id);
    if (data.failed) call?.reject(new Error("The engine failed"));
    else call?.resolve(data.value as never);
  });
  worker.addEventListener("error", (event) => {
    // An error that was thrown inside has a message, and its call has been told.
    if (event.message && waiting.size === 0) return;
    isBroken = !event.message;
    for (const { reject } of waiting.values()) reject(new Error("The engine did not load"));
  });

  const method =
    (name: keyof Engine) =>
    (...args: unknown[]) =>
      new Promise<never>((resolve, reject) => {
        if (isBroken) throw new Error("The engine did not load");
        waiting.set(++calls, { resolve, reject });
        worker.postMessage({ id: calls, method: name, args } satisfies Call);
      });
  return { open: method("open"), show: method("show"), workbook: method("workbook") };
}
