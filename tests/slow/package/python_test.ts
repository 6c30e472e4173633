import { deepEqual, equal, ok } from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { example, untilRunning } from "../../python/support.ts";
import { FixtureBook, spawnDeno } from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";

// Runs one example, starts an endless one, and exits when its input closes.
const HOST = `
import { DEFAULT_LIMITS } from "./engine/base/limits.ts";
import { pythonRunner } from "./engine/run/python/runner.ts";
const runner = pythonRunner();
if (Deno.args.length > 0) {
  const [quick, endless] = Deno.args.map((json) => JSON.parse(json));
  const limits = { ...DEFAULT_LIMITS, seconds: 120 };
  console.log((await runner.run(quick, limits)).output[0].text.trim());
  runner.run(endless, limits);
  await Deno.stdin.read(new Uint8Array(1));
  Deno.exit();
}
`;

/** The machinery and its real configuration, with an empty cache and temp folder. */
function install(book: FixtureBook) {
  const own = join(book.root, "node_modules", "unwrapped");
  const [cache, temp] = ["cache", "temp"].map((name) => join(book.root, name));
  for (const path of ["engine", "deno.json", "deno.lock"]) {
    cpSync(join(PROJECT, path), join(own, path), { recursive: true });
  }
  book.write({ "node_modules/unwrapped/host.ts": HOST });
  Deno.mkdirSync(temp);
  const host = (...examples: unknown[]) =>
    spawnDeno([
      ...["run", "-A", "--quiet", `--config=${join(own, "deno.json")}`],
      `--lock=${join(own, "deno.lock")}`,
      join(own, "host.ts"),
      ...examples.map((value) => JSON.stringify(value)),
    ], {
      cwd: book.root,
      env: { DENO_DIR: cache, XDG_CACHE_HOME: cache, TMPDIR: temp },
      stdin: "piped",
    });
  return { own, cache, temp, host };
}

const list = (folder: string) =>
  readdirSync(folder, { recursive: true }).map(String).sort();

Deno.test({
  name: "installed, it fetches Pyodide on first use and leaves nothing behind",
  // It looks for the process with `ps`.
  ignore: Deno.build.os === "windows",
  async fn() {
    using book = new FixtureBook({}, "Zoë's books, vol 2");
    const { own, cache, temp, host } = install(book);
    const installed = list(own);
    const fetched = () =>
      existsSync(cache) &&
      list(cache).some((path) => /^npm.*pyodide/.test(path));

    const idle = host();
    await idle.stdin.close();
    ok((await idle.output()).success);
    ok(!fetched(), "A book with no Python example must not fetch Pyodide.");

    const busy = host(example("print(6 * 7)"), example("while True: pass"));
    try {
      const reader = busy.stdout.getReader();
      equal(new TextDecoder().decode((await reader.read()).value), "42\n");
      await reader.cancel();
      await untilRunning(temp, true);
    } finally {
      await busy.stdin.close();
      await busy.status;
    }
    await untilRunning(temp, false);
    ok(fetched());
    deepEqual(list(own), installed);
    deepEqual(list(temp), []);
  },
});
