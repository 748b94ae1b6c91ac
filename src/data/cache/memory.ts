import type { Copy } from "./copy.ts";

/** Decoded copies, shared by all chats in one process. The least recently used go first. */
export class MemoryCache {
  readonly #entries = new Map<string, { copy: Copy<unknown>; bytes: number }>();
  readonly #capacity: number;
  #bytes = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get<Value>(key: string): Copy<Value> | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.copy as Copy<Value>;
  }

  set(key: string, copy: Copy<unknown>, bytes: number): void {
    this.#bytes += bytes - (this.#entries.get(key)?.bytes ?? 0);
    this.#entries.delete(key);
    this.#entries.set(key, { copy, bytes });
    for (const [oldest, entry] of this.#entries) {
      if (this.#bytes <= this.#capacity) break;
      this.#entries.delete(oldest);
      this.#bytes -= entry.bytes;
    }
  }
}
