// Reproduces each error of docs/errors.md that no example on the page can,
// because it takes a tool or a setting that the site's build does not have.

import { deepEqual, ok } from "node:assert/strict";
import { ERRORS, examplesOf, isPrintedIn } from "../../support/errors.ts";
import { OLDER_TYPESCRIPT, shown, TOOLS } from "./chapter.ts";
import { toolTest } from "./project.ts";
import { PROGRAMS, runTool, tsconfig } from "./tools.ts";

const { standard } = PROGRAMS;
const TSC = "tsc --noEmit";

/** By the start of a heading, the arguments of `runTool`. */
const RUNS = {
  TS1219: [
    "tsc",
    { "main.ts": "declare const sealed: any; @sealed class Order {}" },
    `${TSC} main.ts`,
    [OLDER_TYPESCRIPT],
  ],
  TS1436: ["tsc", tsconfig(), TSC],
  TS2550: ["tsc", { ...standard, ...tsconfig({ lib: ["ES2022"] }) }, TSC],
  TS5052: [
    "tsc",
    { ...standard, ...tsconfig({ emitDecoratorMetadata: true }) },
    TSC,
  ],
  TS8038: ["tsc", tsconfig(), TSC],
  TS18045: [
    "tsc",
    { ...standard, ...tsconfig({ target: "ES5", ignoreDeprecations: "6.0" }) },
    TSC,
  ],
  "Support for": ["babel", {
    ...standard,
    "babel.config.json": shown("babel/babel.config.json")
      .replace(/.*proposal-decorators.*/, ""),
  }],
};

/** setups_test.ts holds the messages that a tool's own section quotes. */
const isQuoted = ({ heading }) =>
  Object.values(TOOLS).some(({ messages }) => messages.includes(heading));
const unshown = ERRORS
  .filter((entry) => examplesOf(entry).length === 0 && !isQuoted(entry));
const keyOf = ({ heading }) =>
  Object.keys(RUNS).find((start) => heading.startsWith(start));

Deno.test("each error with no example is reproduced here", () => {
  deepEqual(unshown.map(keyOf).sort(), Object.keys(RUNS).sort());
});

for (const entry of unshown) {
  toolTest(entry.heading, async () => {
    const [tool, files, ...rest] = RUNS[keyOf(entry)];
    const [, listing] = /```ts\n([^]*?)```/.exec(entry.text) ?? [];
    const { passed, text } = await runTool(
      tool,
      { ...files, ...listing && { "src/main.ts": listing } },
      ...rest,
    );
    ok(!passed && isPrintedIn(entry, text), text);
  });
}
