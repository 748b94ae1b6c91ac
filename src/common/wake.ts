/** Lets loops sleep until something changes, or until a time is up. */
export class Wake {
  readonly #sleepers = new Set<() => void>();

  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const awaken = () => {
        clearTimeout(timer);
        this.#sleepers.delete(awaken);
        resolve();
      };
      const timer = setTimeout(awaken, milliseconds);
      this.#sleepers.add(awaken);
    });
  }

  everyone(): void {
    for (const awaken of [...this.#sleepers]) awaken();
  }
}

export const sleep = (milliseconds: number) => new Wake().sleep(milliseconds);
