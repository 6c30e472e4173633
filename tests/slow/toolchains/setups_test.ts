// Holds the table and the set-ups of docs/compilers.md to the real tools.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { CLAIMS } from "../portability/claims.ts";
import { OLDER_NODE, root, shown, TOOLS } from "./chapter.ts";
import { toolTest } from "./project.ts";
import { LEGACY_OPTIONS, PROGRAMS, runTool, setUp, tsconfig } from "./tools.ts";

const { standard, legacy } = PROGRAMS;
const STANDARD_LINES = shown("main.out").trim().split("\n");
const RAW_AT = "SyntaxError: Invalid or unexpected token";
const example = (path) => ({
  "src/main.ts": root.text(`examples/${path}`),
});
const WHICH_KIND = example("compilers/which_design.ts");

/** Jest indents what a program prints. */
function printed({ passed, text }, lines) {
  const all = text.split("\n").map((line) => line.trim());
  return passed && lines.every((line) => all.includes(line));
}

const COLUMNS = [
  ["standard", STANDARD_LINES],
  ["legacy", ["parameter 0 of calibrate"]],
  ["legacy", ["type: Number"]],
];

/** How to ask a tool for its version, if not with `TOOL --version`. */
const VERSION_COMMANDS = {
  nodejs: "node --version",
  "typescript-7": "tsc --version",
  nextjs: "next --version",
  jest: `node -p 'require("jest/package.json").version'`,
};

for (const [tool, { version, cells }] of Object.entries(TOOLS)) {
  toolTest(`${tool}: its row of the table is what it does`, async () => {
    const found = [];
    let log = "";
    for (const [kind, lines] of COLUMNS) {
      const works = async (files) => {
        const result = await runTool(tool, { ...PROGRAMS[kind], ...files });
        log += `\n--- ${kind}, with ${Object.keys(files)}\n${result.text}`;
        return printed(result, lines);
      };
      const files = setUp(tool, kind);
      if (await works({})) found.push("yes");
      else found.push(files && await works(files) ? "set-up" : "no");
    }
    deepEqual(found, cells, `It does ${found}, not ${cells}.${log}`);

    const ask = VERSION_COMMANDS[tool] ?? `${tool} --version`;
    const { text } = await runTool(tool, {}, ask);
    ok(text.match(/\d+\.\d+\.\d+/g).includes(version), text);
  });
}

const edited = (files, from, to) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(from, to)]),
  );
const ESNEXT = { ...standard, ...tsconfig({ target: "ESNext" }) };
const [typescriptPlugin, ...laterPlugins] =
  JSON.parse(shown("babel/babel.config.json")).plugins;
const INJECTED_FIELD = example("errors/typescript/injected_field.ts");

/** For each message that a section quotes, how the tool comes to print it. */
const QUOTED = {
  deno: [{
    ...legacy,
    "deno.json": JSON.stringify({ compilerOptions: LEGACY_OPTIONS }),
  }],
  nodejs: [standard],
  tsx: [{
    ...legacy,
    ...edited(tsconfig(LEGACY_OPTIONS), '["src"]', '["app"]'),
  }],
  babel: [{
    ...INJECTED_FIELD,
    // A preset runs after every plugin.
    "babel.config.json": JSON.stringify({
      plugins: [...laterPlugins, typescriptPlugin],
    }),
  }],
  swc: [standard],
  nextjs: [standard],
  vitest: [standard],
  jest: [{ ...ESNEXT, ...setUp("jest", "standard") }],
};

for (const [tool, { messages }] of Object.entries(TOOLS)) {
  if (messages.length === 0 && !QUOTED[tool]) continue;
  toolTest(`${tool}: it prints the messages that are quoted`, async () => {
    equal(messages.length, QUOTED[tool]?.length, "Reproduce each in QUOTED.");
    for (const [index, message] of messages.entries()) {
      const { text } = await runTool(tool, QUOTED[tool][index]);
      ok(text.includes(message), `"${message}" is not in:\n${text}`);
    }
  });
}

function works(name, lines, ...run) {
  toolTest(`${run[0]}: ${name}`, async () => {
    const result = await runTool(...run);
    ok(printed(result, lines), result.text);
  });
}

function fails(name, message, ...run) {
  toolTest(`${run[0]}: ${name}`, async () => {
    const { passed, text } = await runTool(...run);
    ok(!passed && text.includes(message), text);
  });
}

const DENO_TASK = { "deno.json": shown("deno/deno.json") };
works("the task runs the program", STANDARD_LINES, "deno", {
  "src/main.ts": standard["src/main.ts"],
  ...DENO_TASK,
}, "deno task start");
fails("the task stops an @ on a function", "TS1206", "deno", {
  "src/main.ts": "@Object function misplaced() {}",
  ...DENO_TASK,
}, "deno task start");

fails("with the legacy options, an accessor stays", RAW_AT, "deno", {
  ...legacy,
  "src/main.ts": "class Product { @Object accessor stock = 5; }",
});

const TRANSFORM = "node --experimental-transform-types src/main.ts";
fails("the older one's flag is no help", RAW_AT, "nodejs", legacy, TRANSFORM, [
  OLDER_NODE,
]);
fails("the flag is gone", "bad option", "nodejs", legacy, TRANSFORM);

for (const [tool, program] of [["nodejs", "node"], ["bun", "bun"]]) {
  const ask = `${program} -p "typeof Symbol.metadata"`;
  works("it has no Symbol.metadata", ["undefined"], tool, {}, ask);
}

works("the target does not matter", STANDARD_LINES, "tsx", ESNEXT);

const RECIPES = Object.fromEntries(
  root.list("examples/recipes")
    .filter((path) => /(?<!_test)\.ts$/.test(path))
    .filter((path) => !/\/(testing|legacy)\//.test(path))
    .map((path) => [path.replace("examples", "src"), root.text(path)]),
);

for (const tool of ["tsc", "typescript-7"]) {
  works("every recipe passes the type check", STANDARD_LINES, tool, {
    ...standard,
    ...RECIPES,
  });
  fails("with the target ESNext, the @ reaches Node", RAW_AT, tool, ESNEXT);
}

toolTest("tsc: --init writes the target ESNext", async () => {
  const { text } = await runTool("tsc", {}, "tsc --init && cat tsconfig.json");
  match(text, /^ *"target": "esnext"/m);
});

works(
  "with no polyfill, Node gives what the chapter's stand-in does",
  ["context.metadata: undefined", "read back: undefined"],
  "tsc",
  { ...standard, ...example("compilers/errors/route.ts") },
);

fails("with no target, the @ reaches Node", RAW_AT, "esbuild", standard);

works("a field declared with ! compiles", ["3"], "babel", {
  ...INJECTED_FIELD,
  ...setUp("babel", "standard"),
});
works("a legacy class may have any kind of member", ["total", "2"], "babel", {
  "src/main.ts": `const column = (_: object, key: string) => console.log(key);
    class Order {
      @column total = 1;
      #twice() { return this.total * 2; }
      static { console.log("defined"); }
      report() { console.log(this.#twice()); }
    }
    new Order().report();`,
  ...setUp("babel", "legacy"),
});
fails("its own legacy mode leaves a parameter's @ in", RAW_AT, "babel", {
  ...legacy,
  ...edited(setUp("babel", "legacy"), /"babel-plugin.*/, ""),
});

fails("with no decoratorVersion, the @ reaches Node", RAW_AT, "swc", {
  ...standard,
  ...edited(setUp("swc", "standard"), /"decoratorVersion": ".*?"/, ""),
});

for (const tool of ["bun", "swc"]) {
  toolTest(`${tool}: it follows the proposal where Deno does not`, async () => {
    for (const [file, [proposal]] of Object.entries(CLAIMS)) {
      const result = await runTool(tool, {
        ...example(`compilers/differences/${file}`),
        ...setUp(tool, "standard"),
      });
      // Node quotes a string in an array otherwise than Deno does.
      result.text = result.text.replaceAll("'", '"');
      ok(printed(result, [proposal]), `${file}: ${result.text}`);
    }
  });
}

works(
  "a subclass's metadata is as under Deno",
  root.text("examples/identity/metadata_inheritance.out").trim().split("\n"),
  "swc",
  {
    "src/main.ts": root.text("examples/identity/metadata_polyfill.ts") +
      root.text("examples/identity/metadata_inheritance.ts")
        .replace(/^import .*/m, ""),
    ...setUp("swc", "standard"),
  },
);

const VITE_PLUGIN = setUp("vite", "standard");
const SERVE = {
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
const RUN_SERVED = "node serve.mjs && node served.js";

fails("the bundle is written with the @ in it", RAW_AT, "vite", standard);
fails("the @ is served", RAW_AT, "vite", { ...standard, ...SERVE }, RUN_SERVED);
works("the plugin repairs the served module", STANDARD_LINES, "vite", {
  ...standard,
  ...SERVE,
  ...VITE_PLUGIN,
}, RUN_SERVED);
works("the plugin ignores the legacy option", ["standard"], "vite", {
  ...legacy,
  ...WHICH_KIND,
  ...VITE_PLUGIN,
});

works(
  "with the option off, a decorator is still legacy",
  ["legacy"],
  "nextjs",
  {
    ...standard,
    ...WHICH_KIND,
    ...setUp("swc", "standard"),
  },
);

fails("its own configuration hides Vite's", RAW_AT, "vitest", {
  ...standard,
  ...VITE_PLUGIN,
  "vitest.config.mjs": "export default {};",
});
works("the plugin works in its own configuration", STANDARD_LINES, "vitest", {
  ...standard,
  "vitest.config.mjs": VITE_PLUGIN["vite.config.mjs"],
});
