import type { Decorator } from "../factories/decorator_type.ts";

export class Logger {
  #lines: string[] = [];

  constructor(private readonly label: string) {}

  /** Prints the lines that have gathered, and forgets them. */
  flush(): void {
    for (const line of this.#lines) console.log(`[${this.label}] ${line}`);
    this.#lines = [];
  }

  // An arrow function, so that it works however it is passed around.
  readonly log: Decorator = (fn, context) => {
    const name = String(context?.name ?? fn.name);
    const keep = (line: string) => this.#lines.push(line);
    return function (...args) {
      keep(`${name}(${args.join(", ")})`);
      return fn.apply(this, args);
    };
  };
}
