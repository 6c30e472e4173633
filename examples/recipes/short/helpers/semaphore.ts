import { abortable } from "./signals.ts";

/** A number of places, which calls take in the order that they came. */
export class Semaphore {
  #free: number;
  readonly #waiting = new Set<(value?: unknown) => void>();
  // One iterator is kept, since a new one would scan past the deleted entries.
  #order = this.#waiting.values();

  constructor(places: number) {
    this.#free = places;
  }

  /** Takes a place. Returns a promise only if the caller has to wait. */
  acquire(signal: AbortSignal | undefined): Promise<unknown> | undefined {
    signal?.throwIfAborted();
    if (this.#free > 0) {
      this.#free--;
      return undefined;
    }
    if (this.#waiting.size === 0) this.#order = this.#waiting.values();
    return abortable(signal, (start) => {
      this.#waiting.add(start);
      return () => this.#waiting.delete(start);
    });
  }

  /** Hands the place straight on, so that a new call cannot jump the queue. */
  release(): void {
    const next = this.#order.next();
    if (next.done) this.#free++;
    else {
      this.#waiting.delete(next.value);
      next.value();
    }
  }
}
