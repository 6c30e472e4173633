import { tracer } from "../run/places.ts";
import type { Module } from "../run/protocol.ts";

const BLOB = /(blob:[^\s:'"]*)(?::(\d+):(\d+))?/;
/** A frame as V8 words it, or as Firefox and Safari do. */
const FRAME = /^ +at |^[^\s@]*@/;

/** Turns places in compiled code into places in the files that the reader sees. */
export class Stacks {
  readonly #modules: Map<
    string,
    { name: string; trace: ReturnType<typeof tracer> }
  >;

  constructor(modules: Module[], urls: string[]) {
    this.#modules = new Map(modules.map((
      { name, mappings },
      index,
    ) => [urls[index], { name, trace: tracer(mappings) }]));
  }

  /** On V8, makes `error.stack` right for the program too. */
  install(): void {
    Object.assign(Error, {
      // Frames of ours and of the compiler's are dropped, so take more.
      stackTraceLimit: 20,
      prepareStackTrace: (error: Error, sites: unknown[]): string =>
        this.restore(
          [heading(error), ...sites.map((site) => `    at ${site}`)].join("\n"),
        ),
    });
  }

  /** The text with its places restored, and without the frames that have none. */
  restore(text: string): string {
    return text.split("\n").flatMap((row) => {
      const [found, url, line, column] = BLOB.exec(row) ?? [];
      if (!found) return [row];
      const module = this.#modules.get(url);
      if (!FRAME.test(row)) {
        return [row.replace(url, () => module?.name ?? url)];
      }
      const at = module?.trace({ line: +line, column: +column });
      if (!at) return [];
      return row
        .replace(found, () => `${module!.name}:${at.line}:${at.column}`)
        .replace(/^@/, "    at ")
        .replace(/^([^\s@]+)@(.*)/, "    at $1 ($2)");
    }).join("\n");
  }
}

/** `RangeError: too large`, whatever the error's own `toString` does. */
export function heading(error: Error): string {
  return Error.prototype.toString.call(error);
}
