// Machines that are set up otherwise than ours: an older Deno, and Git on Windows.

import { doesNotMatch, equal, match } from "node:assert/strict";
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

for (const version of ["2.5.7", "2.7.14"]) {
  Deno.test(`Deno ${version} is told at once which version is needed`, async () => {
    using book = new FixtureBook({ "package.json": "{}" });
    const installed = await run(
      "npm",
      "install",
      "--prefix",
      book.root,
      "--prefer-offline",
      "--ignore-scripts",
      `deno@${version}`,
    );
    equal(installed.code, 0, installed.stderr);
    const deno = join(book.root, "node_modules/.bin/deno");
    for (const task of ["serve", "build", "exercise", "test", "check"]) {
      const { code, stderr } = await run(deno, "task", task);
      equal(code, 1, task);
      match(
        stderr,
        new RegExp(`and this is ${version}.\n  Fix: .*npx -y deno@\\d`),
      );
    }
    const added = await run(deno, "task", "add", "retry", "--to", book.root);
    equal(added.code, 0, added.stderr);
  });
}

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
