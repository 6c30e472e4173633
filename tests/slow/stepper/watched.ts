// The true order of a program's decorators, found without the instrumenter or
// the recorder: Babel finds each `@`, and the text is rewritten to report itself.

import babel from "../../../engine/deps/babel.ts";

/** Source that defines `mark`, which prints a line that `splitMarks` finds. */
export const MARK = `const mark = (event, place) =>
  Deno.stdout.writeSync(new TextEncoder().encode("⟦" + event + " " + place + "⟧\\n"));`;

/** `watch(place)` is called just before an `@`'s expression is evaluated. */
export const WATCHER = `${MARK}
  globalThis.__watch = (place) => {
    mark("evaluate", place);
    return (decorator, receiver) =>
      typeof decorator !== "function" ? decorator : (...args) => {
        mark("apply", place);
        const result = Reflect.apply(decorator, receiver, args);
        mark("applied", place);
        return result;
      };
  };`;

export function splitMarks(output) {
  const pattern = /⟦(.*)⟧\n/g;
  return {
    marks: [...output.matchAll(pattern)].map(([, mark]) => mark),
    rest: output.replace(pattern, ""),
  };
}

/** Turns each `@a.b` into `@(__watch("file:line:column")(a.b, a))`. */
export function watched(path, text, isLegacy) {
  const insertions = decoratorsIn(text).flatMap((node) => {
    const { start, end, loc, expression: { object } } = node;
    const place = `${path}:${loc.start.line}:${loc.start.column}`;
    const receiver = object && !isLegacy
      ? text.slice(object.start, object.end)
      : "";
    return [[start + 1, `(__watch("${place}")(`], [end, `, ${receiver}))`]];
  });
  return insertions.sort(([a], [b]) => b - a).reduce(
    (text, [at, added]) => text.slice(0, at) + added + text.slice(at),
    text,
  );
}

export function decoratorsIn(text) {
  if (!text.includes("@")) return [];
  const { parser, types } = babel.packages;
  const found = [];
  types.traverseFast(
    parser.parse(text, {
      sourceType: "module",
      errorRecovery: true,
      plugins: ["typescript", "decorators", "decoratorAutoAccessors"],
    }),
    (node) => {
      found.push(...node.decorators ?? []);
    },
  );
  return [...new Set(found)];
}
