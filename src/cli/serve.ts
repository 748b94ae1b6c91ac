import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { Readable } from "node:stream";
import { readAtMost } from "../common/bytes.ts";
import { describeError } from "../common/log.ts";
import { Problem } from "../common/problem.ts";
import type { Chat } from "../service/chat.ts";
import { answerPage, LARGEST_PAGE_CALL, refusePage } from "../service/page/api.ts";

const ADDRESS = "127.0.0.1";
const USUAL_PORT = 8045;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
};

/** The built page by path, with the headers that the Worker gives it. No other path can reach the disk. */
function readAssets(folder: string): Map<string, () => Response> {
  const [forAll] = readFileSync(join(folder, "_headers"), "utf8").split("\n\n");
  const headers = Object.fromEntries([...forAll.matchAll(/^ +([\w-]+): (.+)$/gm)].map((line) => line.slice(1)));
  return new Map(
    readdirSync(join(folder, "app"), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => {
        const path = join(parentPath, name);
        const body = readFileSync(path);
        const address = path.slice(folder.length).replaceAll("\\", "/").replace("index.html", "");
        return [address, () => new Response(body, { headers: { ...headers, "Content-Type": TYPES[extname(name)] } })];
      }),
  );
}

/** Any site that is open in the browser can send requests here, and a name of its own can be made to point here. */
function isOurs({ headers, socket }: IncomingMessage, isApi: boolean): boolean {
  const { host = "", origin, "sec-fetch-site": site = "none" } = headers;
  const isLocal = [ADDRESS, "localhost"].some((name) => host === `${name}:${socket.localPort}`);
  const isFromPage = site === "same-origin" || site === "none";
  return isLocal && (origin === undefined || origin === `http://${host}`) && (isFromPage || !isApi);
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  const tryAt = (at: number) => once(server.listen(at, ADDRESS), "listening");
  await tryAt(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return tryAt(0);
    throw new Problem("serve-no-port", { port: String(port), cause: String(error.code) });
  });
  return (server.address() as AddressInfo).port;
}

/** Serves the page in `folder` to this computer alone, and gives its address. */
export async function serve(folder: string, openChat: () => Chat, port?: number): Promise<string> {
  const assets = readAssets(folder);

  async function answer(request: IncomingMessage): Promise<Response> {
    const { pathname: path, search } = new URL(request.url ?? "/", `http://${ADDRESS}`);
    const isApi = path.startsWith("/api/");
    if (!isOurs(request, isApi)) return new Response("Forbidden", { status: 403 });
    if (path === "/" || path === "/app")
      return new Response(null, { status: 302, headers: { Location: `/app/${search}` } });
    if (!isApi) return assets.get(path)?.() ?? new Response("Not found", { status: 404 });
    const bytes = await readAtMost(Readable.toWeb(request) as ReadableStream<Uint8Array>, LARGEST_PAGE_CALL);
    if (!bytes) return refusePage(new Problem("page-bad-call"), 413);
    return answerPage(openChat(), { method: request.method ?? "", path, body: new TextDecoder().decode(bytes) });
  }

  const server = createServer(async (request, response) => {
    const reply = await answer(request).catch((error) => {
      console.error(JSON.stringify(describeError(error)));
      return new Response("Internal error", { status: 500 });
    });
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(Buffer.from(await reply.arrayBuffer()));
  });
  return `http://${ADDRESS}:${await listen(server, port)}/app/`;
}
