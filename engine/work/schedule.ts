import { AsyncLocalStorage } from "node:async_hooks";
import pLimit from "../deps/p_limit.ts";

/** Shares the machine's cores among a build's work. */
export class Schedule {
  readonly #jobs = pLimit(navigator.hardwareConcurrency + 1);
  readonly #cores = pLimit(navigator.hardwareConcurrency);
  readonly #urgentCores = pLimit(navigator.hardwareConcurrency);
  readonly #isUrgent = new AsyncLocalStorage<boolean>();
  readonly #alone = pLimit(1);
  readonly #busy = new Set<Promise<unknown>>();
  #measuring: Promise<unknown> | undefined;

  /** Notes work that is under way, so that `alone` can wait for it. */
  track<T>(work: Promise<T>): Promise<T> {
    const forget = (): boolean => this.#busy.delete(work);
    this.#busy.add(work);
    work.then(forget, forget);
    return work;
  }

  /** For work that takes a core: as many go at once as there are cores. */
  onCore<T>(work: () => Promise<T>): Promise<T> {
    const isUrgent = this.#isUrgent.getStore();
    return this.light(isUrgent ? work : () => this.#cores(work));
  }

  /**
   * For work that takes little memory. One job more than there are cores may run,
   * which keeps a core busy while an example sleeps or a process starts.
   */
  light<T>(work: () => Promise<T>): Promise<T> {
    const jobs = this.#isUrgent.getStore() ? this.#urgentCores : this.#jobs;
    return this.track(jobs(work));
  }

  /**
   * For work that someone waits for. The jobs that it starts do not queue
   * behind other work, which may itself be waiting for a download. It still lets
   * a measurement finish first.
   */
  async urgently<T>(work: () => Promise<T>): Promise<T> {
    await Promise.allSettled([this.#measuring]);
    return this.#isUrgent.run(true, work);
  }

  /** For a measurement: starts when nothing else is under way. */
  alone<T>(work: () => Promise<T>): Promise<T> {
    return this.#alone(async () => {
      do {
        await Promise.allSettled(this.#busy);
        // Lets whatever waited for that work start, and be tracked in its turn.
        await new Promise((resolve) => setTimeout(resolve));
      } while (this.#busy.size > 0);
      return this.#measuring = work();
    });
  }
}
