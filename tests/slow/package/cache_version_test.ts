// The cache against edits to Unwrapped itself, made in a copy of it.

import { equal, match } from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import {
  FixtureBook,
  outcomeOf,
  startDeno,
  withUserCache,
} from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";

const THEME = "_includes/styles/theme.css";

Deno.test("an edit to the machinery or the theme is never lost to the cache", async () => {
  using copy = new FixtureBook({
    "docs/index.md": "[!example](../examples/a.ts)\n",
    "examples/a.ts": "console.log(1);\n",
    "my.theme.css": ".mine { color: red }\n",
  });
  for (
    const path of [
      "_includes",
      "browser",
      "cli",
      "engine",
      "deno.json",
      "deno.lock",
    ]
  ) {
    cpSync(join(PROJECT, path), join(copy.root, path), { recursive: true });
  }
  const prepend = (file, text) =>
    copy.write({ [file]: text + copy.read(file) });
  const build = async () => {
    const { code, stdout, stderr } = await outcomeOf(
      startDeno([
        "run",
        "-A",
        join(copy.root, "cli/main.ts"),
        "build",
        "--root",
        copy.root,
      ], withUserCache(join(copy.outside, "cache"))),
    );
    equal(code, 0, stderr);
    return stdout;
  };
  prepend(THEME, '@import "../../my.theme.css";\n');
  await build();
  match(copy.read("_site/unwrapped/book.css"), /\.mine\{color:red\}/);

  copy.write({ "my.theme.css": ".mine { color: #00f }\n" });
  match(await build(), /0 examples run, 1 cached/);
  match(copy.read("_site/unwrapped/book.css"), /\.mine\{color:#00f\}/);

  prepend("engine/run/process.ts", "// Edited.\n");
  match(await build(), /1 example run, 0 cached/);
});
