import { equal, match, ok } from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { FixtureBook, runDeno } from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";

const bookFile = (path) =>
  Deno.readTextFileSync(join(PROJECT, "examples/exercises", path));
const STARTER = bookFile("running_average/starter.ts");
const SOLUTION = bookFile("running_average/solution.ts");

/** Runs in a folder of its own, so that no test touches a real attempt. */
function exercise(folder, ...args) {
  return runDeno([
    "run",
    "-A",
    join(PROJECT, "cli/main.ts"),
    "exercise",
    ...args,
  ], { cwd: folder.root, env: { INIT_CWD: folder.root } });
}

Deno.test("the first run copies the starter, and later runs check the edits", async () => {
  using folder = new FixtureBook({ "docs/notes.md": "# Not a book\n" });
  const first = await exercise(folder, "running_average");
  equal(first.code, 1);
  match(
    first.stdout,
    /^Copied the starter to attempts\/running_average\.ts[^]*✗[^]*Edit attempts/,
  );
  equal(folder.read("attempts/running_average.ts"), STARTER);

  folder.write({ "attempts/running_average.ts": SOLUTION });
  const second = await exercise(folder, "running-average");
  equal(second.code, 0);
  match(second.stdout, /^Checking [^]*All 4 checks pass\.\n$/);
  equal(folder.read("attempts/running_average.ts"), SOLUTION);
});

Deno.test("a named file is checked, with the files that it imports", async () => {
  using folder = new FixtureBook({
    "src/mine.ts": 'export { makeAverage } from "../lib/average.ts";\n',
    "lib/average.ts": SOLUTION.replaceAll("\n", "\r\n"),
  });
  equal((await exercise(folder, "running_average", "src/mine.ts")).code, 0);
  ok(!existsSync(join(folder.root, "attempts")));
});

Deno.test("a reader who edits the starter in place is shown how to check it", async () => {
  using book = new FixtureBook({
    "docs/a.md": "[!exercise Mean](../examples/mean/starter.ts)\n",
    "examples/check.ts": bookFile("check.ts"),
    "examples/mean/checks.ts": bookFile("running_average/checks.ts"),
    "examples/mean/solution.ts": SOLUTION,
    "examples/mean/starter.ts": SOLUTION,
    "attempts/mean.ts": STARTER,
  });
  Deno.utimeSync(join(book.root, "attempts/mean.ts"), 0, 0);
  const { stdout } = await exercise(book, "mean");
  const [, advised] = stdout.match(
    /If your work is there.*\n +deno task exercise (.*)/,
  );
  equal((await exercise(book, ...advised.split(" "))).code, 0);
});

Deno.test("with no name, the exercises are listed by chapter", async () => {
  using folder = new FixtureBook({ "notes.txt": "" });
  const { code, stdout } = await exercise(folder);
  equal(code, 0);
  match(
    stdout,
    /^Functions and closures\n {2}running_average +Running average\n/,
  );
});

for (
  const [args, expected] of [
    [
      ["runing_average"],
      /no exercise "runing_average"[^]*Did you mean "running_average"/,
    ],
    [["running_average", "gone.ts"], /^gone\.ts: There is no such file/],
    [
      ["running_average", "notes.txt"],
      /^notes\.txt: An attempt must be a \.ts file/,
    ],
    [["running_average", "lost.ts"], /^lost\.ts:1: Cannot import gone\.ts/],
    [["running_average", "a.ts", "b.ts"], /Unexpected argument "b\.ts"/],
  ]
) {
  Deno.test(`exercise ${args.join(" ")} is refused with the reason`, async () => {
    using folder = new FixtureBook({
      "notes.txt": "",
      "lost.ts": 'import "./gone.ts";',
    });
    const { code, stderr } = await exercise(folder, ...args);
    equal(code, 1);
    match(stderr, expected);
  });
}
