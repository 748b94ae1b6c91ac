/** Lets loops wait until something changes, or until a time is up. */
export class Notifier {
  readonly #waiting = new Set<() => void>();

  wait(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        this.#waiting.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      this.#waiting.add(wake);
    });
  }

  notifyAll(): void {
    for (const wake of [...this.#waiting]) wake();
  }
}

export const sleep = (milliseconds: number) => new Notifier().wait(milliseconds);
