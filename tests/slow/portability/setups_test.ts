// Follows each set-up of docs/compilers.md as a reader would: the commands are
// read from the chapter, and the configuration files are the ones it shows.

import { equal, match, notEqual, ok } from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { findNode } from "../../../cli/portability/behaviour/targets.ts";
import { Root } from "../../../engine/files/root.ts";
import { FixtureBook, outcomeOf } from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";

const root = new Root(PROJECT);
const setup = (file: string) => root.text(`examples/compilers/setup/${file}`);
const EXPECTED = setup("main.out");
const RAW_AT = /SyntaxError: Invalid or unexpected token/;

/** By heading: the packages to install, and the command to run. */
const STEPS = Object.fromEntries(
  root.text("docs/compilers.md").replaceAll("\\\n", "")
    .matchAll(/^### (\w+)\n[^#]*?```sh\nnpm install --save-dev (.*)\n(.*)\n/gm)
    .map(([, tool, packages, command]) => [tool, { packages, command }]),
);

const node = await findNode();
let installed: FixtureBook | undefined;
Deno.test.afterAll(() => installed?.[Symbol.dispose]());

function shell(project: FixtureBook, command: string) {
  return outcomeOf(
    new Deno.Command("sh", {
      args: ["-c", command],
      cwd: project.root,
      env: { NO_COLOR: "1", DENO: Deno.execPath() },
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn(),
  );
}

async function succeed(project: FixtureBook, command: string) {
  const { code, stdout, stderr } = await shell(project, command);
  equal(code, 0, stdout + stderr);
  return stdout;
}

/** One install for all the tests, which is most of their time. */
async function nodeModules() {
  if (!installed) {
    installed = new FixtureBook({ "package.json": "{}" });
    const packages = Object.values(STEPS).map((step) => step.packages);
    await succeed(
      installed,
      `npm install --prefer-offline --no-audit --no-fund --ignore-scripts ${
        packages.join(" ")
      }`,
    );
  }
  return join(installed.root, "node_modules");
}

function nodeTest(name: string, files, body: (p: FixtureBook) => unknown) {
  Deno.test({
    name: node ? name : `${name} (skipped: there is no node on PATH)`,
    ignore: !node,
    async fn() {
      using project = new FixtureBook({
        "package.json": '{ "type": "module" }',
        "src/main.ts": setup("main.ts"),
        ...files,
      });
      symlinkSync(await nodeModules(), join(project.root, "node_modules"));
      await body(project);
    },
  });
}

Deno.test("Deno: the task runs the program, and stops a misplaced @", async () => {
  using project = new FixtureBook({
    "deno.json": setup("deno/deno.json"),
    "src/main.ts": setup("main.ts"),
  });
  equal(await succeed(project, '"$DENO" task start'), EXPECTED);
  project.write({ "src/main.ts": "@Object function misplaced() {}" });
  match((await shell(project, '"$DENO" task start')).stderr, /TS1206/);
});

const TSCONFIG = setup("tsc/tsconfig.json");
const RECIPES = Object.fromEntries(
  root.list("examples/recipes")
    .filter((path) => /(?<!_test)\.ts$/.test(path) && !/testing/.test(path))
    .map((path) => [path.replace("examples", "src"), root.text(path)]),
);

nodeTest(
  "tsc: the program runs, and every recipe passes the type check",
  { "tsconfig.json": TSCONFIG, ...RECIPES },
  async (project) => equal(await succeed(project, STEPS.tsc.command), EXPECTED),
);

nodeTest(
  "tsc: with the target ESNext, the @ reaches Node",
  { "tsconfig.json": TSCONFIG.replace("ES2022", "ESNext") },
  async (project) =>
    match((await shell(project, STEPS.tsc.command)).stderr, RAW_AT),
);

nodeTest(
  "tsc: with no polyfill, Node gives what the chapter's stand-in does",
  {
    "tsconfig.json": TSCONFIG,
    "src/main.ts": root.text("examples/compilers/errors/route.ts"),
  },
  async (project) =>
    equal(
      await succeed(project, STEPS.tsc.command),
      "context.metadata: undefined\nread back: undefined\n",
    ),
);

const BUILD = setup("esbuild/build.mjs");

nodeTest(
  "esbuild: the program runs",
  { "build.mjs": BUILD },
  async (project) =>
    equal(await succeed(project, STEPS.esbuild.command), EXPECTED),
);

nodeTest(
  "esbuild: with no target, the @ reaches Node",
  { "build.mjs": BUILD.replace(/target:.*/, "") },
  async (project) =>
    match((await shell(project, STEPS.esbuild.command)).stderr, RAW_AT),
);

const BABEL = setup("babel/babel.config.json");

nodeTest(
  "Babel: the program runs",
  { "babel.config.json": BABEL },
  async (project) =>
    ok((await succeed(project, STEPS.Babel.command)).endsWith(EXPECTED)),
);

nodeTest(
  "Babel: a field declared with ! needs the TypeScript plugin first",
  {
    "babel.config.json": BABEL,
    "src/main.ts": root.text("examples/compilers/errors/injected_field.ts"),
  },
  async (project) => {
    match(await succeed(project, STEPS.Babel.command), /^3$/m);
    // A preset runs after every plugin.
    const [typescript, ...rest] = JSON.parse(BABEL).plugins;
    const plugins = [...rest, typescript];
    project.write({ "babel.config.json": JSON.stringify({ plugins }) });
    const { stderr } = await shell(project, STEPS.Babel.command);
    match(stderr, /Definitely assigned fields cannot be initialized/);
  },
);

const VITE_PROJECT = {
  "index.html": '<script type="module" src="/src/main.ts"></script>',
  // The bundle asks the page whether it supports preloading.
  "page.cjs":
    "globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };",
  "serve.mjs": `import { writeFileSync } from "node:fs";
    import { createServer } from "vite";
    const server = await createServer({
      cacheDir: "cache",
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null },
    });
    const { code } = await server.transformRequest("/src/main.ts");
    writeFileSync("served.js", code);
    await server.close();`,
};
const RUN_BUNDLE = "node --require ./page.cjs dist/assets/*.js";

nodeTest(
  "Vite: with the plugin, the bundle and the served module run",
  { ...VITE_PROJECT, "vite.config.mjs": setup("vite/vite.config.mjs") },
  async (project) => {
    await succeed(project, `${STEPS.Vite.command} && node serve.mjs`);
    equal(await succeed(project, RUN_BUNDLE), EXPECTED);
    equal(await succeed(project, "node served.js"), EXPECTED);
  },
);

nodeTest(
  "Vite: without it, the build succeeds and the @ is in both",
  VITE_PROJECT,
  async (project) => {
    await succeed(project, `${STEPS.Vite.command} && node serve.mjs`);
    match(project.read("served.js"), /@unit\(/);
    const { code, stderr } = await shell(project, RUN_BUNDLE);
    notEqual(code, 0);
    match(stderr, RAW_AT);
  },
);
