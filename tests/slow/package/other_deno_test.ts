// The tasks and the engine, started by real Denos other than the pinned one.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import process from "node:process";
import { denoPackage, PINNED_DENO } from "../../../engine/base/pinned_deno.mjs";
import { FixtureBook, outcomeOf, withUserCache } from "../../support/book.ts";
import { LOCK, PROJECT } from "../../support/inventory.ts";
import { eventually, processesWith, Service } from "../../support/wait.ts";

const BOOK = {
  "docs/index.md": "[!example](../a.ts)\n",
  "a.ts": "console.log(`Ran on ${Deno.version.deno}`);\n",
};

/** Installs a Deno in `folder`, and returns a function that starts it. */
function installDeno(version, folder) {
  const { name, executable } = denoPackage(process);
  execFileSync("npm", [
    ...["install", "--prefix", folder, "--prefer-offline", "--ignore-scripts"],
    `${name}@${version}`,
  ]);
  const path = join(folder, "node_modules", name, executable);
  Deno.chmodSync(path, 0o755);
  // Deno empties its caches when the version changes, so share only the packages.
  const DENO_DIR = join(folder, "deno");
  Deno.mkdirSync(DENO_DIR);
  Deno.symlinkSync(
    join(withUserCache("").DENO_DIR, "npm"),
    join(DENO_DIR, "npm"),
  );
  return (args, env = {}) =>
    new Deno.Command(path, {
      args,
      cwd: PROJECT,
      env: { NO_COLOR: "1", DENO_DIR, ...env },
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
}

const configuration = () =>
  ["deno.json", "deno.lock", "package.json"]
    .map((file) => Deno.readTextFileSync(join(PROJECT, file)));

// Deno 2.9.0 goes first and fills the npm cache, since a Deno before 2.8 does not
// accept the certificate of a company's proxy.
for (const version of ["2.9.0", "2.0.0"]) {
  Deno.test(`on Deno ${version}`, async (t) => {
    using book = new FixtureBook(BOOK, `a "book" for $5`);
    const start = installDeno(version, join(book.outside, "tool"));
    const task = (...args) => outcomeOf(start(["task", "-q", ...args]));
    const notice =
      `This is Deno ${version}, so Unwrapped uses Deno ${PINNED_DENO} from npm.\n`;
    const before = configuration();

    await t.step("build runs the examples in the pinned Deno", async () => {
      const { code, stderr } = await task("build", "--root", book.root);
      equal(code, 0, stderr);
      equal(stderr.lastIndexOf(notice), 0, stderr);
      ok(book.read("_site/index.html").includes(`Ran on ${PINNED_DENO}`));
    });

    await t.step("test runs, and its exit code passes through", async () => {
      const passed = await task(
        "test",
        "examples/class-decorators/merged_interface.ts",
      );
      equal(passed.code, 0, passed.stderr);
      match(passed.stdout, /ok \| [1-9]\d* passed/);
      equal((await task("test", "examples/no_such_folder")).code, 1);
    });

    await t.step("serve ends with a task that is killed", async () => {
      const child = start(["task", "serve", "--root", book.root, "--port=0"]);
      const [url] = await new Service(child).printed(/http:\/\/127\S+\//);
      ok((await (await fetch(url)).text()).includes(`Ran on ${PINNED_DENO}`));
      child.kill("SIGKILL");
      await eventually("the end", () => processesWith(book.root).length === 0);
      await child.status;
    });

    await t.step(
      "with no registry and no cache, the message says what to do",
      async () => {
        await using registry = Deno.serve(
          { hostname: "127.0.0.1", port: 0, onListen() {} },
          () => new Response(null, { status: 403 }),
        );
        const { code, stderr } = await outcomeOf(
          start(["task", "-q", "build"], {
            DENO_DIR: join(book.outside, "empty"),
            NPM_CONFIG_REGISTRY: `http://127.0.0.1:${registry.addr.port}/`,
          }),
        );
        equal(code, 1);
        match(stderr, /\nCannot get Deno [^]+\n {2}Fix: .*npx -y deno@.*\n$/);
      },
    );

    deepEqual(configuration(), before);
  });
}

// Lume 3.3.1 does not start on Deno 2.7.
Deno.test("in an author's Deno 2.8, as under Lume, the engine runs examples in the pinned Deno", async () => {
  using book = new FixtureBook(BOOK);
  const start = installDeno("2.8.0", join(book.outside, "tool"));
  const { code, stderr } = await outcomeOf(
    start([
      "run",
      "-A",
      LOCK,
      "cli/main.ts",
      "build",
      "--root",
      book.root,
    ]),
  );
  equal(code, 0, stderr);
  const page = book.read("_site/index.html");
  ok(page.includes(`Ran on ${PINNED_DENO}`));
  ok(!page.includes("2.8.0"));
});
