// The tasks on the pinned Deno. tests/slow/package/ runs them on other versions.

import { deepEqual, equal, ok } from "node:assert/strict";
import config from "../../deno.json" with { type: "json" };
import { denoPackage, PINNED_DENO } from "../../engine/base/pinned_deno.mjs";
import { Root } from "../../engine/files/root.ts";
import manifest from "../../package.json" with { type: "json" };
import { FixtureBook, startDeno } from "../support/book.ts";
import { PROJECT } from "../support/inventory.ts";
import { eventually, processesWith } from "../support/wait.ts";

const root = new Root(PROJECT);

Deno.test("the README, CI and the workflows name the pinned Deno", () => {
  for (
    const file of ["README.md", ".ci/run", ...root.list(".github/workflows")]
  ) {
    const named = root.text(file).match(/(?<=deno[@ ])\d+\.\d+\.\d+/gi);
    deepEqual(
      [...new Set(named)],
      [PINNED_DENO],
      `Write Deno ${PINNED_DENO} in ${file}.`,
    );
  }
});

Deno.test("the package brings the pinned Deno for each system", () => {
  const wanted = ["darwin", "linux", "win32"].flatMap((platform) =>
    ["arm64", "x64"].map((
      arch,
    ) => [denoPackage({ platform, arch }).name, PINNED_DENO])
  );
  deepEqual(manifest.optionalDependencies, Object.fromEntries(wanted));
});

Deno.test("every task runs in the Deno that find_deno.ts prints", () => {
  const start = '"$(deno run -qA --no-config engine/base/find_deno.ts)" run ';
  for (const [name, command] of Object.entries(config.tasks)) {
    ok(command.startsWith(start), `Start the task "${name}" with ${start}`);
  }
});

Deno.test("neither a build nor its example outlives a `deno task` that is killed", async () => {
  using book = new FixtureBook({
    "docs/index.md": "[!example](../loop.js)\n",
    "loop.js": "for (;;);",
  });
  const task = startDeno(
    ["task", "build", "--root", book.root, "--timeout", "600"],
    { TMPDIR: book.outside },
  );
  await eventually(
    "the example",
    () => processesWith(book.outside, "loop.js")[0],
  );
  task.kill("SIGKILL");
  await eventually("the end", () => processesWith(book.outside).length === 0);
  equal((await task.output()).signal, "SIGKILL");
});
