import type { BuildContext } from "../work/context.ts";
import type { Mark } from "./shiki.ts";

/** Imported once: Deno 2.9.6 can crash if a module is imported as it evaluates. */
let shiki: Promise<typeof import("./shiki.ts")> | undefined;

/** Code as HTML. Shiki is loaded only when the cache does not have it. */
export function highlight(
  { cache, schedule }: BuildContext,
  code: string,
  language: string,
  marks: Mark[] = [],
): Promise<string> {
  return cache.remember(
    ["highlight", code, language, marks],
    () =>
      schedule.track(
        (shiki ??= import("./shiki.ts"))
          .then(({ highlight }) => highlight(code, language, marks)),
      ),
  );
}
