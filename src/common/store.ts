/** Bytes by key, read and written at once: a Durable Object's SQLite, or a folder. */
export interface Store {
  get(key: string): Uint8Array | undefined;
  put(key: string, value: Uint8Array): void;
  delete(key: string): void;
  keys(prefix: string): string[];
  /** Keeps other programs out while `work` reads and writes. A store that only one program uses needs none. */
  lock?<Result>(work: () => Result): Result;
  /** Where a person can find the key's value, if anywhere. */
  pathOf?(key: string): string;
}

export const locked = <Result>(store: Store, work: () => Result) => (store.lock ? store.lock(work) : work());

export function memoryStore(): Store {
  const values = new Map<string, Uint8Array>();
  return {
    get: (key) => values.get(key),
    put: (key, value) => void values.set(key, value),
    delete: (key) => void values.delete(key),
    keys: (prefix) => [...values.keys()].filter((key) => key.startsWith(prefix)),
  };
}
