// What each command fetches, with the real configuration and an empty DENO_DIR.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { globSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  denoOutput,
  FixtureBook,
  outcomeOf,
  startDeno,
  withUserCache,
} from "../../support/book.ts";

const NEVER =
  /pyodide|playwright|puppeteer|axe-core|cheerio|nestjs|angular|babel/;

Deno.test("each command downloads only what it uses", async (t) => {
  using book = new FixtureBook({
    "docs/index.md": "[!example](../examples/a.ts)\n",
    "examples/a.ts": "console.log(1);\n",
    "attempt.ts": "export {};\n",
  });
  const DENO_DIR = join(book.outside, "deno");
  const task = (...args) =>
    outcomeOf(startDeno(["task", ...args], { DENO_DIR }));
  const fetched = (pattern) =>
    globSync(["npm/*/*", "npm/*/@*/*"], { cwd: DENO_DIR })
      .filter((path) => pattern.test(path.split("/").slice(2).join("/")));

  await t.step("add", async () => {
    // Only a single short form needs TypeScript, to inline its helpers.
    for (const names of [["retry"], ["--short", "retry", "cache"]]) {
      const folder = join(book.root, `lib${names.length}`);
      const { code, stderr } = await task("add", ...names, "--to", folder);
      equal(code, 0, stderr);
    }
    deepEqual(fetched(/^typescript$/), []);
    deepEqual(fetched(NEVER), []);
    deepEqual(fetched(/shiki|htmlparser2|codemirror/), []);
    const bytes = globSync("**", { cwd: DENO_DIR })
      .reduce((sum, path) => sum + statSync(join(DENO_DIR, path)).size, 0);
    ok(bytes < 30e6, `It took ${bytes} bytes of disk.`);
  });

  await t.step("add, of one short form", async () => {
    const folder = join(book.root, "lib");
    const { code, stderr } = await task(
      "add",
      "--short",
      "retry",
      "--to",
      folder,
    );
    equal(code, 0, stderr);
    match(book.read("lib/retry.ts"), /--- Helpers/);
    deepEqual(fetched(NEVER), []);
    deepEqual(fetched(/shiki|htmlparser2|codemirror/), []);
  });

  await t.step("deno run, of an example with one package", async () => {
    await denoOutput(["run", "examples/frameworks/other/tsyringe.ts"], {
      env: { DENO_DIR },
    });
    deepEqual(fetched(NEVER), []);
  });

  await t.step("exercise", async () => {
    const { stderr } = await task(
      "exercise",
      "running_average",
      join(book.root, "attempt.ts"),
    );
    match(stderr, /The checks need your file to export/);
    equal(fetched(/^typescript$/).length, 1);
    deepEqual(fetched(NEVER), []);
    deepEqual(fetched(/shiki|htmlparser2|codemirror/), []);
  });

  await t.step("build, of a book with no Python and no package", async () => {
    const { code, stderr } = await task("build", "--root", book.root);
    equal(code, 0, stderr);
    equal(fetched(/^(shiki|htmlparser2)$/).length, 2);
    deepEqual(fetched(NEVER), []);
  });
});

Deno.test("a build runs at most four downloads at a time", async () => {
  const names = [..."abcdefghij"];
  using book = new FixtureBook({
    "docs/index.md": names.map((name) => `[!example](../${name}.js)\n`).join(
      "\n",
    ),
    ...Object.fromEntries(
      names.map((
        name,
      ) => [`${name}.js`, `import "npm:@shop/${name}@1.0.0";\n`]),
    ),
  });
  let [waiting, most] = [0, 0];
  await using registry = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async () => {
      most = Math.max(most, ++waiting);
      await sleep(500);
      waiting--;
      return new Response(null, { status: 404 });
    },
  );
  book.write({
    "../.npmrc": `@shop:registry=http://127.0.0.1:${registry.addr.port}/\n`,
  });
  const { stderr } = await outcomeOf(startDeno(
    ["task", "build", "--root", book.root],
    { ...withUserCache(book.outside), HOME: book.outside },
  ));
  equal(stderr.match(/Cannot download @shop/g).length, names.length);
  ok(most >= 1 && most <= 4, `${most} downloads ran at once.`);
});
