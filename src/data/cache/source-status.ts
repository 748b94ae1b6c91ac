import * as z from "zod/mini";
import { versioned } from "../../common/documents.ts";
import type { Store } from "../../common/store.ts";

const schema = z.object({
  since: z.number(),
  triedAt: z.number(),
  reason: z.string(),
  status: z.optional(z.number()),
  /** The one key that has failed, while there is no sign that others would. */
  only: z.optional(z.string()),
});
const format = versioned(schema);

export type Outage = z.infer<typeof schema>;
export type Failure = Pick<Outage, "reason" | "status">;

/** Whether a service is failing. It is stored, since an idle gateway is evicted and a terminal ends with its command. */
export class SourceStatus {
  readonly #store: Store;
  readonly #key: string;
  #outage?: Outage;

  constructor(store: Store, name: string) {
    this.#store = store;
    this.#key = `outage-${name}`;
    this.#outage = format.read(store, this.#key);
  }

  get outage(): Outage | undefined {
    return this.#outage;
  }

  /** With `key`, the failure may be that key's alone. */
  failed({ reason, status }: Failure, now: number, key?: string): void {
    const old = this.#outage;
    const only = !old || old.only === key ? key : undefined;
    this.#outage = { since: old?.since ?? now, triedAt: now, reason, status, only };
    // A whole queue fails at once, and that is worth one write.
    if (!old || old.only !== only || now > old.triedAt + 1000) format.write(this.#store, this.#key, this.#outage);
  }

  succeeded(key?: string): void {
    if (!this.#outage || (this.#outage.only ?? key) !== key) return;
    this.#outage = undefined;
    this.#store.delete(this.#key);
  }
}
