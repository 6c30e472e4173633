import {
  deepEqual,
  doesNotMatch,
  equal,
  match,
  ok,
  throws,
} from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chooseRecipes, readRecipes } from "../../cli/add/catalog.ts";
import { Root } from "../../engine/files/root.ts";
import { FixtureBook, outcomeOf, startDeno } from "../support/book.ts";
import { PROJECT } from "../support/inventory.ts";
import { publishedForm } from "../support/short_forms.ts";

const root = new Root(PROJECT);
const recipes = readRecipes(root);
const chosen = (...names) =>
  chooseRecipes(recipes, names).map(({ name }) => name);

const emptyProject = (files = {}) =>
  new FixtureBook({ "README.md": "", ...files });

/** The task, as if typed in the project's folder. */
function add(project, ...args) {
  return outcomeOf(
    startDeno(["task", "--quiet", "add", ...args], { INIT_CWD: project.root }),
  );
}

Deno.test("a recipe answers to its file name in any spelling, and to its exports", () => {
  for (
    const name of [
      "limit_calls",
      "limitCalls",
      "limit-calls",
      "limit_calls.ts",
      "once",
    ]
  ) {
    deepEqual(chosen(name), ["limit_calls"]);
  }
  deepEqual(chosen("unwrap", "cacheInfo", "cache"), ["wraps", "cache"]);
});

Deno.test("an export of two recipes needs one of them named", () => {
  throws(() => chosen("cancel"), /Name one of: debounce, throttle\./);
  deepEqual(chosen("cancel", "throttle"), ["throttle"]);
});

Deno.test("the catalog lists every function that a recipe exports", async () => {
  for (const { path, exports } of recipes) {
    const module = await import(pathToFileURL(join(PROJECT, path)).href);
    const functions = Object.keys(module).filter((name) =>
      typeof module[name] === "function"
    );
    deepEqual(exports.toSorted(), functions, path);
  }
});

Deno.test("add copies recipes with their helpers, and prints imports that work", async () => {
  using project = emptyProject();
  const { code, stdout } = await add(
    project,
    "cache",
    "retry",
    "--to",
    "src/my lib",
  );
  equal(code, 0);
  equal(
    project.read("src/my lib/cache.ts"),
    root.text("examples/recipes/cache.ts"),
  );
  doesNotMatch(
    Object.keys(project.snapshot(".")).join(),
    /_test|testing|debounce/,
  );

  project.write({
    "main.ts": `${stdout.match(/import \{.*/g).join("\n")}
      const twice = cache((n: number) => n * 2);
      console.log(twice(2), cacheInfo(twice).misses, await retry(async () => "ok")());`,
  });
  const ran = await outcomeOf(
    startDeno([
      "run",
      "--quiet",
      "--check",
      "--no-config",
      join(project.root, "main.ts"),
    ]),
  );
  equal(ran.stdout + ran.stderr, "4 1 ok\n");
});

Deno.test("add leaves files that are the same, whatever their line ends", async () => {
  const windows = root.text("examples/recipes/wraps.ts").replaceAll(
    "\n",
    "\r\n",
  );
  using project = emptyProject({ "decorators/wraps.ts": windows });
  const { code, stdout } = await add(project, "log");
  equal(code, 0);
  match(stdout, /Added decorators\/log\.ts[^]*1 file already up to date/);
  equal(project.read("decorators/wraps.ts"), windows);
});

Deno.test("a changed file stops the whole copy, unless it is forced", async () => {
  using project = emptyProject({ "lib/wraps.ts": "// mine\n" });
  const before = project.snapshot(".");
  const refused = await add(project, "log", "--to", "lib");
  equal(refused.code, 1);
  match(refused.stderr, /^lib\/wraps\.ts: .*differs[^]*--force/);
  deepEqual(project.snapshot("."), before);

  match(
    (await add(project, "log", "--to", "lib", "--force")).stdout,
    /Overwrote lib\/wraps\.ts/,
  );
  equal(project.read("lib/wraps.ts"), root.text("examples/recipes/wraps.ts"));
});

Deno.test("a copy that cannot finish leaves nothing behind", async () => {
  using project = emptyProject({ "a/shared": "a file", "b/log.ts/keep": "" });
  const blocked = await add(project, "log", "--to", "a", "--force");
  match(blocked.stderr, /^Cannot copy to a: /);
  deepEqual(
    [...Deno.readDirSync(join(project.root, "a"))].map(({ name }) => name),
    ["shared"],
  );

  const folder = await add(project, "log", "--to", "b", "--force");
  match(folder.stderr, /^b\/log\.ts: A folder is in this file's place/);
  deepEqual([blocked.code, folder.code], [1, 1]);
});

Deno.test("an unknown name, or none, lists the recipes and copies nothing", async () => {
  using project = emptyProject();
  const unknown = await add(project, "log", "cach", "../exercises/check");
  match(
    unknown.stderr,
    /no recipe "cach"\.\n.*Did you mean "cache"\?[^]*2 problems/,
  );
  for (const { code, stderr } of [unknown, await add(project)]) {
    equal(code, 1);
    for (const { name } of recipes) ok(stderr.includes(name), name);
  }
  ok(!existsSync(join(project.root, "decorators")));
});

Deno.test("add gives imports the project's ending, or the one that is asked for", async () => {
  using project = emptyProject({ "tsconfig.json": "{}" });
  match((await add(project, "log")).stdout, /from "\.\/decorators\/log";/);
  doesNotMatch(Object.values(project.snapshot("decorators")).join(), /\.ts";/);

  const { stdout } = await add(project, "log", "--to", "b", "--imports", "js");
  match(stdout, /from "\.\/b\/log\.js";/);
  match(project.read("b/log.ts"), /spellings\.js";/);
  match(
    (await add(project, "log", "--imports", "mjs")).stderr,
    /cannot be "mjs"/,
  );
});

const SHORT = "examples/recipes/short";

Deno.test("one short form is copied as its page shows it", async () => {
  using project = emptyProject();
  await add(project, "rateLimit", "log");
  equal(
    project.read("decorators/rate_limit.ts"),
    await publishedForm("rate_limit"),
  );
  equal(
    project.read("decorators/log.ts"),
    root.text("examples/recipes/log.ts"),
  );
  ok(!existsSync(join(project.root, "decorators/helpers")));
  match(
    (await add(project, "wraps", "--short")).stderr,
    /no short form "wraps"[^]*The short forms are: authorize/,
  );
});

Deno.test("several short forms share one helpers/ folder, and run", async () => {
  using project = emptyProject();
  const { stdout } = await add(project, "retry", "timeout", "--short");
  for (const path of ["retry.ts", "timeout.ts", "helpers/keep_identity.ts"]) {
    equal(project.read(`decorators/${path}`), root.text(`${SHORT}/${path}`));
  }
  project.write({
    "main.ts": `${stdout.match(/import \{.*/g).join("\n")}
      class Api { @retry(2, 0) @timeout(60_000) async get() { return "ok"; } }
      console.log(await new Api().get());`,
  });
  const main = join(project.root, "main.ts");
  const ran = await outcomeOf(
    startDeno(["run", "-q", "--check", "--no-config", main]),
  );
  equal(ran.stdout + ran.stderr, "ok\n");
});

Deno.test("a short form is up to date in either layout, and a changed one is not", async () => {
  using project = emptyProject({
    "tsconfig.json": "{}",
    "decorators/retry.ts": await publishedForm("retry"),
  });
  const several = await add(project, "retry", "timeout", "--short");
  match(several.stdout, /Added decorators\/timeout\.ts\n1 file already up/);
  equal(project.read("decorators/retry.ts"), await publishedForm("retry"));

  // A form that imports its helpers gets back one that is missing.
  const before = project.snapshot(".");
  Deno.removeSync(join(project.root, "decorators/helpers/keep_identity.ts"));
  const alone = await add(project, "timeout", "--short");
  match(
    alone.stdout,
    /^Added decorators\/helpers\/keep_identity\.ts\n\d+ files already/,
  );
  deepEqual(project.snapshot("."), before);

  project.write({ "decorators/retry.ts": "// mine\n" });
  for (const names of [["retry"], ["retry", "timeout"]]) {
    const { stderr } = await add(project, ...names, "--short");
    match(stderr, /^decorators\/retry\.ts: This file differs/);
  }
});

Deno.test("from a checkout, add prints imports and advice for the reader's project", async () => {
  using disk = emptyProject({
    "checkout/deno.json": "{}",
    "shop/tsconfig.json": '{ "compilerOptions": { "target": "esnext" } }',
  });
  const checkout = { root: join(disk.root, "checkout") };
  const { stdout } = await add(checkout, "log", "--to", "../shop/src/lib");
  match(
    stdout,
    /From a file in \.\.\/shop\/, import with:\n\n.* from "\.\/src\/lib\/log";[^]*Set "target"/,
  );
});
