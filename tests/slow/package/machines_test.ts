// A checkout made with the settings of Git on Windows.

import { doesNotMatch, equal } from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { FixtureBook, outcomeOf } from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";

const run = (command, ...args) =>
  outcomeOf(
    new Deno.Command(command, {
      args,
      cwd: PROJECT,
      stdout: "piped",
      stderr: "piped",
    }).spawn(),
  );

const isClone = existsSync(join(PROJECT, ".git"));

Deno.test({
  name: `with core.autocrlf, files are still checked out with LF${
    isClone ? "" : " (skipped: this is no Git checkout)"
  }`,
  ignore: !isClone,
  async fn() {
    using book = new FixtureBook({});
    const files = [".ci/run", "README.md", "cli/main.ts"];
    const { code, stderr } = await run(
      "git",
      "-c",
      "core.autocrlf=true",
      "checkout-index",
      `--prefix=${book.root}/`,
      ...files,
    );
    equal(code, 0, stderr);
    for (const file of files) doesNotMatch(book.read(file), /\r/, file);
  },
});
