// Holds the table and the set-ups of docs/compilers.md to the real tools.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { CLAIMS } from "../portability/claims.ts";
import { TRIALS } from "./advice/all.ts";
import { judge, printed } from "./advice/trial.ts";
import { OLDER_NODE, root, shown, TOOLS } from "./chapter.ts";
import { USUAL_PINS } from "./install.ts";
import { toolTest } from "./project.ts";
import {
  edited,
  example,
  LEGACY_OPTIONS,
  PROGRAMS,
  runTool,
  setUp,
  STANDARD_LINES,
  tsconfig,
} from "./tools.ts";

const { standard, legacy } = PROGRAMS;
const RAW_AT = "SyntaxError: Invalid or unexpected token";
const WHICH_KIND = example("compilers/which_design.ts");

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

const ESNEXT = { ...standard, ...tsconfig({ target: "ESNext" }) };
const [, ...laterPlugins] =
  JSON.parse(shown("babel/babel.config.json")).plugins;
const INJECTED_FIELD = example("errors/typescript/injected_field.ts");

const ESBUILD_PLUGIN = `import { transform } from "esbuild";
  export default { plugins: [{
    enforce: "pre",
    transform: (code, id) => id.endsWith(".ts")
      ? transform(code, { loader: "ts", target: "es2022", keepNames: true })
      : null,
  }] };`;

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
    "babel.config.json": JSON.stringify({
      presets: ["@babel/preset-typescript"],
      plugins: laterPlugins,
    }),
  }],
  swc: [standard],
  nextjs: [standard],
  vitest: [standard, {
    ...standard,
    "vite.config.mjs": ESBUILD_PLUGIN,
    "src/main.test.ts": `import { vi } from "vitest";
      import "./main.js";
      vi.mock("./main.js", () => ({ rate: () => 3 }));`,
  }],
  jest: [{
    ...standard,
    ...tsconfig({ isolatedModules: true }),
    "jest.config.json": '{ "preset": "ts-jest" }',
  }, { ...ESNEXT, ...setUp("jest", "standard") }],
};

/** For a mistake that takes a package which the section does not install. */
const EXTRA_PINS = { babel: [USUAL_PINS], vitest: [undefined, USUAL_PINS] };

for (const [tool, { messages }] of Object.entries(TOOLS)) {
  if (messages.length === 0 && !QUOTED[tool]) continue;
  toolTest(`${tool}: it prints the messages that are quoted`, async () => {
    equal(messages.length, QUOTED[tool]?.length, "Reproduce each in QUOTED.");
    for (const [index, message] of messages.entries()) {
      const { text } = await runTool(
        tool,
        QUOTED[tool][index],
        undefined,
        EXTRA_PINS[tool]?.[index],
      );
      ok(text.includes(message), `"${message}" is not in:\n${text}`);
    }
  });
}

function works(name, prints, ...run) {
  toolTest(
    `${run[0]}: ${name}`,
    async () => judge({ prints }, await runTool(...run)),
  );
}

function fails(name, fails, ...run) {
  toolTest(
    `${run[0]}: ${name}`,
    async () => judge({ fails }, await runTool(...run)),
  );
}

// Here, so that a fix which is also a cell of the table is run only once.
for (const trial of TRIALS.filter(({ run }) => run)) {
  toolTest(trial.name, async () => judge(trial, await runTool(...trial.run)));
}

// A tool may leave an `accessor` in and still compile a method's decorator, so
// each claim that an @ is left in is tried on a method alone.
const METHOD = { ...standard, ...WHICH_KIND };
const METHOD_ESNEXT = { ...ESNEXT, ...WHICH_KIND };

fails("a method's @ reaches the engine", RAW_AT, "nodejs", METHOD);
fails("a method's @ reaches the engine", RAW_AT, "vitest", METHOD);
fails("with the target ESNext, the @ stays", "unexpected token", "jest", {
  ...METHOD_ESNEXT,
  ...setUp("jest", "standard"),
});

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
    .filter((path) => !path.includes("/testing/"))
    .map((path) => [path.replace("examples", "src"), root.text(path)]),
);

for (const tool of ["tsc", "typescript-7"]) {
  works("every recipe passes the type check", STANDARD_LINES, tool, {
    ...standard,
    ...RECIPES,
  });
  fails(
    "with the target ESNext, the @ reaches Node",
    RAW_AT,
    tool,
    METHOD_ESNEXT,
  );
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

fails("with no target, the @ reaches Node", RAW_AT, "esbuild", METHOD);

works("a field declared with ! compiles", ["3"], "babel", {
  ...INJECTED_FIELD,
  ...setUp("babel", "standard"),
});
fails("its own legacy mode leaves a parameter's @ in", RAW_AT, "babel", {
  ...legacy,
  ...edited(setUp("babel", "legacy"), /"babel-plugin.*/, ""),
});

fails("with no decoratorVersion, an accessor's @ stays", RAW_AT, "swc", {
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

fails("the bundle is written with the @ in it", RAW_AT, "vite", METHOD);
fails("the @ is served", RAW_AT, "vite", { ...METHOD, ...SERVE }, RUN_SERVED);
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
  ...METHOD,
  ...VITE_PLUGIN,
  "vitest.config.mjs": "export default {};",
});
works("the plugin works in its own configuration", STANDARD_LINES, "vitest", {
  ...standard,
  "vitest.config.mjs": VITE_PLUGIN["vite.config.mjs"],
});
works(
  "with esbuild and no keepNames, a class is renamed",
  ["_Shop"],
  "vitest",
  {
    ...standard,
    "src/main.ts":
      `class Shop { @((..._) => {}) static make() { return new Shop(); } }
    console.log(Shop.name);`,
    "vite.config.mjs": ESBUILD_PLUGIN.replace("keepNames: true", ""),
  },
  undefined,
  USUAL_PINS,
);
