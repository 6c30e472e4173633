import { deepEqual, equal, match, ok } from "node:assert/strict";
import { join } from "node:path";
import { FixtureBook, outcomeOf } from "../../support/book.ts";
import { eventually, processesWith } from "../../support/wait.ts";

const BOOK = {
  "docs/index.md": "[!example](../examples/a.ts)\n",
  "examples/a.ts": 'console.log("first");\n',
};
const namesIn = (folder) =>
  [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

/** Whether a process has used a second of processor time. */
function isBusy(pid) {
  const { stdout } = new Deno.Command("ps", {
    args: ["-o", "time=", "-p", `${pid}`],
  }).outputSync();
  return /^[^.]*[1-9]/.test(new TextDecoder().decode(stdout));
}

Deno.test("a build that is cut short leaves the previous site whole", async (t) => {
  using book = new FixtureBook(BOOK);
  await book.build();
  const previous = book.snapshot();
  const examples = () => processesWith(`--config=${book.outside}`);
  const interrupt = async (signal) => {
    const build = book.start("build", "--timeout", "600");
    // The build tells its watchdog of a process a moment after the process starts.
    await eventually(
      "the example to be in its loop",
      () => examples().some(isBusy),
    );
    build.kill(signal);
    return (await outcomeOf(build)).code;
  };
  book.write({
    "examples/a.ts": 'Deno.addSignalListener("SIGINT", () => {});\nfor (;;);\n',
  });

  await t.step("Ctrl-C leaves no child and no temporary file", async () => {
    equal(await interrupt("SIGINT"), 130);
    await eventually("the example to be gone", () => examples().length === 0);
    deepEqual(namesIn(book.outside), ["book"]);
    deepEqual(book.snapshot(), previous);
  });

  await t.step(
    "after a kill, the next build is right and clears the litter",
    async () => {
      await interrupt("SIGKILL");
      await eventually("the example to be gone", () => examples().length === 0);
      deepEqual(book.snapshot(), previous);

      book.write({ ...BOOK, "._site.unwrapped-4999999/index.html": "half" });
      equal((await book.build()).code, 0);
      deepEqual(book.snapshot(), previous);
      deepEqual(namesIn(book.root), ["_cache", "_site", "docs", "examples"]);
    },
  );
});

Deno.test("builds at the same time harm nothing", async () => {
  using book = new FixtureBook(BOOK);
  const outcomes = await Promise.all([
    book.build(),
    book.build(),
    book.build(),
  ]);
  deepEqual(
    outcomes.map(({ code }) => code),
    [0, 0, 0],
    JSON.stringify(outcomes),
  );
  const together = book.snapshot();
  await book.build("--no-cache");
  deepEqual(together, book.snapshot());
  deepEqual(namesIn(book.root), ["_cache", "_site", "docs", "examples"]);
});

Deno.test("--dest refuses a folder that is not one of our builds", async () => {
  using book = new FixtureBook({
    ...BOOK,
    "notes/mine.txt": "keep",
    ".unwrapped": "",
  });
  Deno.symlinkSync("notes", join(book.root, "link"));
  const before = book.snapshot(".");
  for (
    const [dest, message] of [
      ["notes", /not one of our builds/],
      ["link", /not one of our builds/],
      ["notes/mine.txt", /is a file/],
      [".", /among the book's own files/],
      ["docs/out", /among the book's own files/],
    ]
  ) {
    const { code, stderr } = await book.build("--dest", join(book.root, dest));
    equal(code, 1);
    match(stderr, message);
  }
  deepEqual(book.snapshot("."), before);

  await book.build("--dest", join(book.root, "new/deep"));
  ok(book.read("new/deep/index.html").includes("first"));
});
