// Both installs, for real: they need npm and its registry.

import {
  deepEqual,
  doesNotMatch,
  equal,
  match,
  ok,
  rejects,
} from "node:assert/strict";
import { cpSync, existsSync, globSync } from "node:fs";
import { join } from "node:path";
import { FixtureBook } from "../../support/book.ts";
import { PATIENT_SECONDS, PROJECT } from "../../support/inventory.ts";
import { publishedForm } from "../../support/short_forms.ts";
import { eventually, processesWith, Service } from "../../support/wait.ts";
import { Machine, MISSING_TOOL } from "./machine.ts";

const BOOK = {
  "docs/index.md": "# Prices\n\n[!example](../examples/total.ts)\n",
  "examples/total.ts":
    'import { vat } from "./vat.ts";\n\nconsole.log("total", 80 * vat);\n',
  "examples/vat.ts": "export const vat: number = 1.25;\n",
};

const read = (...path) => Deno.readTextFileSync(join(...path));

function test(name, fn) {
  const reason = MISSING_TOOL ? ` (skipped: install ${MISSING_TOOL})` : "";
  Deno.test({
    name: name + reason,
    ignore: !!MISSING_TOOL && !Deno.env.get("CI"),
    fn,
  });
}

for (const source of ["tarball", "gitUrl"]) {
  test(`the package works when installed from a ${source.replace("Url", " URL")}`, async (t) => {
    using machine = new Machine();
    using book = new FixtureBook(BOOK);
    const { project } = machine;
    await machine.install(await machine[source]());
    const installed = machine.installed();

    await t.step("it holds no tests", () => {
      doesNotMatch(
        installed.join("\n"),
        /_test\.ts|unwrapped\/(tests|bench|_site|_cache)\b/,
      );
    });

    await t.step("build uses the current folder if it has docs/", async () => {
      const { code, stderr } = await machine.run(book.root, "build");
      equal(code, 0, stderr);
      match(book.read("_site/index.html"), /total 100/);
      deepEqual(globSync("*", { cwd: book.root }).sort(), [
        "_cache",
        "_site",
        "docs",
        "examples",
      ]);
    });

    await t.step("serve rebuilds, and ends with its launcher", async () => {
      const child = machine.start(
        project,
        "serve",
        "--root",
        book.root,
        "--port",
        "0",
      );
      const server = new Service(child);
      let url;
      try {
        [url] = await server.printed(/http:\S+/);
        await server.printed(/Built/);
        book.write({ "examples/vat.ts": "export const vat: number = 1.5;\n" });
        await server.printed(/1 example run/);
        match(await (await fetch(url)).text(), /total 120/);
      } finally {
        child.kill(source === "tarball" ? "SIGINT" : "SIGTERM");
      }
      equal((await child.status).code, source === "tarball" ? 130 : 143);
      await rejects(fetch(url));
    });

    await t.step("serve frees its port if its launcher is killed", async () => {
      const child = machine.start(
        project,
        "serve",
        "--root",
        book.root,
        "--port=0",
      );
      const [url] = await new Service(child).printed(/http:\S+/);
      child.kill("SIGKILL");
      await eventually(
        "Deno to end",
        () => processesWith(book.root).length === 0,
      );
      await rejects(fetch(url));
    });

    await t.step("add copies a recipe", async () => {
      equal(
        (await machine.run(project, "add", "cache", "--to", "lib")).code,
        0,
      );
      equal(
        read(project, "lib/cache.ts"),
        read(PROJECT, "examples/recipes/cache.ts"),
      );
      await machine.run(project, "add", "--short", "retry", "--to", "lib");
      equal(read(project, "lib/retry.ts"), await publishedForm("retry"));
    });

    await t.step(
      "exercise works in the current folder, and fails with 1",
      async () => {
        const { code, stdout } = await machine.run(
          project,
          "exercise",
          "running_average",
        );
        match(stdout, /1 of 4 checks pass so far/);
        equal(code, 1);
        ok(existsSync(join(project, "attempts/running_average.ts")));
      },
    );

    // Once is enough for the slowest step: the two installs hold the same files.
    if (source === "tarball") {
      await t.step(
        "with no docs/, build writes the bundled book here",
        async () => {
          // What other tests have run is reused only if the package is the same.
          const [copy] = globSync(join(machine.folder, "cache/unwrapped/*"));
          const cache = join(PROJECT, "_cache/build");
          if (existsSync(cache)) {
            cpSync(cache, join(copy, "_cache/build"), { recursive: true });
          }
          const { code, stderr } = await machine.run(
            project,
            "build",
            "--timeout",
            `${PATIENT_SECONDS}`,
          );
          equal(code, 0, stderr);
          match(read(project, "_site/closures/index.html"), /data-output/);
          ok(existsSync(join(project, "_site/snippets/cache.ts")));
        },
      );
    }

    await t.step("the dependencies are those of deno.lock", () => {
      const [lock] = globSync(
        join(machine.folder, "cache/unwrapped/*/deno.lock"),
      );
      equal(read(lock), read(project, "node_modules/unwrapped/deno.lock"));
    });

    await t.step("nothing was written where npm installed it", () => {
      deepEqual(machine.installed(), installed);
    });
  });
}

test("an install without Deno says how to get it", async () => {
  using machine = new Machine();
  await machine.install(await machine.tarball(), "--omit=optional");
  const { code, stderr } = await machine.run(machine.project, "add", "cache");
  equal(code, 1);
  match(stderr, /holds Deno, is not installed[^]*--omit=optional/);
});

Deno.test("package.json gives Deno nothing to install in a checkout", () => {
  const { dependencies, devDependencies, scripts } = JSON.parse(
    read(PROJECT, "package.json"),
  );
  deepEqual([dependencies, devDependencies, scripts], [
    undefined,
    undefined,
    undefined,
  ]);
  doesNotMatch(read(PROJECT, "deno.lock"), /packageJson|@deno\/linux/);
});
