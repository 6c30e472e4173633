import pLimit from "../deps/p_limit.ts";

/** Shares the machine's cores among a build's work. */
export class Schedule {
  readonly #cores = pLimit(navigator.hardwareConcurrency);
  readonly #alone = pLimit(1);
  readonly #busy = new Set<Promise<unknown>>();

  /** Notes work that is under way, so that `alone` can wait for it. */
  track<T>(work: Promise<T>): Promise<T> {
    const forget = (): boolean => this.#busy.delete(work);
    this.#busy.add(work);
    work.then(forget, forget);
    return work;
  }

  /** For work that takes a core: as many go at once as there are cores. */
  onCore<T>(work: () => Promise<T>): Promise<T> {
    return this.track(this.#cores(work));
  }

  /** For a measurement: starts when nothing else is under way. */
  alone<T>(work: () => Promise<T>): Promise<T> {
    return this.#alone(async () => {
      do {
        await Promise.allSettled(this.#busy);
        // Lets whatever waited for that work start, and be tracked in its turn.
        await new Promise((resolve) => setTimeout(resolve));
      } while (this.#busy.size > 0);
      return work();
    });
  }
}
