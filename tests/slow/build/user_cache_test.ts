import { deepEqual, equal, match } from "node:assert/strict";
import { globSync, statSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../../engine/base/digest.ts";
import {
  FixtureBook,
  outcomeOf,
  startDeno,
  withUserCache,
} from "../../support/book.ts";

Deno.test("the editor and a started Python are made once for a user", async () => {
  using book = new FixtureBook({
    "docs/index.md": "[!example](../examples/a.py)\n",
    "examples/a.py": "print(6 * 7)\n",
  });
  const home = join(book.outside, "cache");
  const build = async () => {
    // Less than Python takes to start, which is not the example's time.
    const flags = ["--no-cache", "--timeout", "3", "--root", book.root];
    const { code, stderr } = await outcomeOf(startDeno(
      ["run", "-A", "cli/main.ts", "build", ...flags],
      withUserCache(home),
    ));
    equal(code, 0, stderr);
    match(book.read("_site/index.html"), /<samp>42/);
    return globSync("*/*", { cwd: home }).sort()
      .map((path) => ({ path, made: statSync(join(home, path)).mtimeMs }));
  };

  book.write({ [`../cache/unwrapped-python/${digest("old version")}`]: "" });
  const [editor, python, ...others] = await build();
  match(editor.path, /^unwrapped-editor/);
  match(python.path, /^unwrapped-python/);
  deepEqual(others, []);
  deepEqual(await build(), [editor, python]);
});
