// The engine's own thread, so that no study can freeze the page.
import { type Call, engineMethods, type Notice } from "./methods.ts";

const tell = (notice: Notice) => postMessage(notice);
const methods = engineMethods((done, total) => tell({ done, total }));

addEventListener("message", async ({ data: { id, method, args } }: MessageEvent<Call>) => {
  const started = performance.now();
  try {
    const value = await (methods[method] as (...args: unknown[]) => Promise<unknown>)(...args);
    tell({ id, value, took: performance.now() - started });
  } catch (error) {
    reportError(error);
    tell({ id, failed: true, took: performance.now() - started });
  }
});
