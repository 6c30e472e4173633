// Every example of the book, as a test of its own against its recorded output.
// `deno task test examples/…` passes the paths to keep to as arguments.

import { fail } from "node:assert/strict";
import { Runtimes } from "../../engine/run/runtimes.ts";
import { passesFilter } from "../support/filter.ts";
import {
  currentOutput,
  isSelected,
  takeInventory,
} from "../support/inventory.ts";
import { mismatch } from "../support/records.ts";

const runtimes = new Runtimes({ hovers: false });
const { examples, run, unused } = takeInventory(
  runtimes,
  Deno.env.get("UNWRAPPED_BOOK"),
  Deno.args,
);
const selected = run.filter((path) =>
  isSelected(path, Deno.args) && passesFilter(path)
);

// All start with the first test, so that they share the cores and a type check.
let started: Promise<unknown> | undefined;
Deno.test.afterAll(async () => {
  await started;
  runtimes[Symbol.dispose]();
});

for (const path of selected) {
  Deno.test(path, async () => {
    started ??= Promise.allSettled(
      selected.map((p) => currentOutput(examples, p)),
    );
    const difference = await mismatch(
      examples,
      path,
      await currentOutput(examples, path),
    );
    if (difference) fail(difference);
  });
}

for (const path of unused.filter((path) => isSelected(path, Deno.args))) {
  Deno.test(`${path} is used by a chapter`, () => {
    fail(
      path.endsWith(".out")
        ? `${path} records no example that a chapter runs. Delete it.`
        : `No chapter uses ${path}. Embed it with [!example](../${path}), or delete it.`,
    );
  });
}
