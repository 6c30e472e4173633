// What the commands print.

import { ProblemError } from "../engine/base/problem.ts";

const QUIET_MS = 2000;

/** Bad input gets its message and a count. A fault of ours gets its stack. */
export function errorText(error: unknown): string {
  if (!(error instanceof ProblemError)) return Deno.inspect(error);
  const { length } = error.problems;
  return length > 1 ? `${error.message}\n\n${length} problems.` : error.message;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** One line on a terminal, rewritten in place; in a log, a line now and then. */
export class Progress implements Disposable {
  readonly #label: string;
  readonly #live = Deno.stderr.isTerminal();
  #shownAt = -Infinity;

  constructor(label: string) {
    this.#label = label;
  }

  readonly show = (done: number, total: number): void => {
    const line = `${this.#label}: ${done}/${total}`;
    if (this.#live) this.#rewrite(line);
    else if (performance.now() - this.#shownAt > QUIET_MS) {
      this.#shownAt = performance.now();
      console.error(line);
    }
  };

  clear(): void {
    if (this.#live) this.#rewrite("");
  }

  [Symbol.dispose](): void {
    this.clear();
  }

  #rewrite(line: string): void {
    Deno.stderr.writeSync(new TextEncoder().encode(`\r\x1b[K${line}`));
  }
}
