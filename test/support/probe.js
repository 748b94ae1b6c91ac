// Runs inside workerd, around the built Worker. Local workerd enforces no quota, so this counts what the free plan
// counts, marks each outside request with its invocation, and lets a test break KV or SQLite, or move the clock.
import { AsyncLocalStorage } from "node:async_hooks";
import worker, * as built from "./index.js";

const invocations = new AsyncLocalStorage();
const settings = { clockShift: 0, kvRead: undefined, kvWrite: undefined, sqlFault: undefined };
const counts = { objectRequests: 0, kvReads: 0, kvWrites: 0, rowsRead: 0, rowsWritten: 0, objectMilliseconds: 0 };
let running = 0;

const [realFetch, realNow] = [globalThis.fetch, Date.now];
Date.now = () => realNow() + settings.clockShift;
globalThis.fetch = (url, options = {}) => {
  if (new URL(url).hostname !== "127.0.0.1") throw new Error("Tests reach loopback only");
  return realFetch(url, {
    ...options,
    headers: { ...options.headers, "x-invocation": invocations.getStore() ?? "none" },
  });
};

const watchedKv = (kv) => ({
  async get(...args) {
    counts.kvReads++;
    if (settings.kvRead) throw new Error(settings.kvRead);
    return kv.get(...args);
  },
  async put(...args) {
    counts.kvWrites++;
    if (settings.kvWrite) throw new Error(settings.kvWrite);
    return kv.put(...args);
  },
});

function watchStorage(storage) {
  const [exec, setAlarm] = [storage.sql.exec.bind(storage.sql), storage.setAlarm.bind(storage)];
  storage.sql.exec = (query, ...values) => {
    if (values.some((value) => value?.length > 2_000_000)) throw new Error("string or blob too big");
    if (settings.sqlFault && query.includes(settings.sqlFault)) throw new Error("Exceeded allowed rows written");
    const cursor = exec(query, ...values);
    const rows = cursor.toArray();
    counts.rowsRead += cursor.rowsRead;
    counts.rowsWritten += cursor.rowsWritten;
    return Object.assign(rows, { toArray: () => rows });
  };
  storage.setAlarm = (time) => {
    if (settings.sqlFault === "alarm") throw new Error("Exceeded allowed rows written");
    counts.rowsWritten++;
    return setAlarm(time - settings.clockShift);
  };
}

function watched(Base, methods) {
  class Watched extends Base {
    constructor(ctx, env) {
      watchStorage(ctx.storage);
      super(ctx, { ...env, CACHE: watchedKv(env.CACHE) });
    }

    dump() {
      const tables = this.ctx.storage.sql.exec(
        "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE '\\_%' ESCAPE '\\'",
      );
      const readable = (_, value) =>
        value instanceof ArrayBuffer ? new TextDecoder().decode(value.slice(0, 10_000)) : value;
      return JSON.stringify(
        tables.map(({ name }) => [...this.ctx.storage.sql.exec(`SELECT * FROM ${name}`)]),
        readable,
      );
    }
  }
  for (const method of methods) {
    Watched.prototype[method] = async function (...args) {
      const started = realNow();
      counts.objectRequests++;
      running++;
      try {
        return await invocations.run(crypto.randomUUID(), () => Base.prototype[method].apply(this, args));
      } finally {
        running--;
        counts.objectMilliseconds += realNow() - started;
      }
    };
  }
  return Watched;
}

export const ChatObject = watched(built.ChatObject, ["deliver", "page", "check", "remind", "alarm", "moveTo", "adopt"]);
export const DoorObject = watched(built.DoorObject, [
  "collect",
  "alarm",
  "refresh",
  "health",
  "probe",
  "renewals",
  "renew",
  "admitScheduled",
]);

export default {
  async fetch(request, env, ctx) {
    if (new URL(request.url).pathname !== "/probe") return worker.fetch(request, env, ctx);
    const { cron, dump, kv, ...changes } = await request.json();
    Object.assign(settings, changes);
    if (cron) await worker.scheduled({}, env, ctx);
    if (kv) await env.CACHE.put(...kv);
    return Response.json({ ...counts, running, stored: dump && (await env.CHATS.getByName(String(dump)).dump()) });
  },
};
