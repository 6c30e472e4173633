import { WorkerCalls } from "../base/worker_calls.ts";
import type { Example } from "../example/example.ts";
import { install, type Installation } from "../example/install.ts";
import type { Analysis } from "./analysis.ts";

export interface Question {
  example: Example;
  installation?: Installation;
  hovers: boolean;
}

export interface CheckerOptions {
  /** Whether to terminate the worker when it is idle, which frees about 200 MiB. */
  terminateWhenIdle?: boolean;
  /** Default: true. They are a third of the work, and only a page shows them. */
  hovers?: boolean;
}

const IDLE_MS = 1000;

/**
 * Type-checks examples on another thread, which starts on first use and stays
 * warm. Examples asked for together are checked together, as one program.
 */
export class Checker {
  readonly #calls: WorkerCalls<Question, Analysis>;
  readonly #hovers: boolean;

  constructor({ terminateWhenIdle, hovers = true }: CheckerOptions = {}) {
    this.#hovers = hovers;
    this.#calls = new WorkerCalls(new URL("worker.ts", import.meta.url), {
      describeCrash: (message) => `The type checker crashed: ${message}`,
      idleMs: terminateWhenIdle ? IDLE_MS : undefined,
    });
  }

  async analyse(example: Example): Promise<Analysis> {
    const installation = await install(example);
    return this.#calls.call({ example, installation, hovers: this.#hovers });
  }

  /** Ends the thread. The checker may be used again after. */
  close(): void {
    this.#calls.terminate();
  }
}
