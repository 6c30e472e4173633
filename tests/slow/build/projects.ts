// Libraries as their authors set them up. Each has an example that prints 42.

const TWICE = "export const twice = (n: number): number => n * 2;";
const LOOSE = "export function twice(n) { return n * 2; }";

const json = JSON.stringify;
const using = (specifier) => ({
  "examples/a.ts":
    `import { twice } from "${specifier}";\nconsole.log(twice(21));\n`,
});

/** What the test's registry serves. */
export const PACKAGES = {
  "double@1.0.0": {
    "package.json": {},
    "index.js": "exports.twice = (n) => n * 2;",
    "index.d.ts": "export function twice(n: number): number;",
  },
  "untyped@1.0.0": {
    "package.json": {},
    "index.js": "exports.twice = (n) => n * 2;",
  },
  "@types/untyped@1.0.0": {
    "package.json": {},
    "index.d.ts": "export function twice(n: number): number;",
  },
  "/twice@1": { "mod.ts": TWICE },
  "jsr:@calc/two@1.0.0": { "mod.ts": "export const two = 2;" },
  "jsr:@calc/twice@1.0.0": {
    "mod.ts": 'export * from "./twice.ts";',
    "twice.ts": `import { two } from "jsr:@calc/two@^1";
      import { twice as double } from "npm:double@^1";
      export function twice(n: number): number {
        if (n < 0) throw new RangeError("negative");
        return double(n) * two / 2;
      }`,
  },
  "jsr:@calc/twice@1.1.0": {
    "mod.ts": "export const twice = (_: number): number => 0;",
  },
};

const BY_URL = using("http://127.0.0.1:$PORT/twice@1/mod.ts");

const NODE_MODULES = {
  "package.json": json({ type: "module", dependencies: { double: "^2" } }),
  "node_modules/double/package.json": json({
    name: "double",
    version: "2.0.1",
    type: "module",
    dependencies: { two: "*" },
  }),
  "node_modules/double/index.js":
    'import two from "two"; export const twice = (n) => n * two;',
  "node_modules/double/index.d.ts":
    'import type { Amount } from "two"; export function twice(n: Amount): Amount;',
  "node_modules/two/package.json": json({ name: "two", version: "1.0.0" }),
  "node_modules/two/index.js": "module.exports = 2;",
  "node_modules/two/index.d.ts": "export type Amount = number;",
};

const WITH_PATHS = {
  ...using("@/mod"),
  "package.json": json({ type: "module" }),
  "tsconfig.json": json({ extends: "./config/base.json" }),
  "config/base.json": json({
    compilerOptions: { paths: { "@/*": ["../src/*"], $two: ["../src/two"] } },
  }),
  "src/mod.ts":
    'import two from "$two"; export const twice = (n = 0) => n * two;',
  "src/two.ts": "export default 2;",
};

const PATHS_REMEDY = json({
  imports: { "@/": "./src/", $two: "./src/two" },
  unstable: ["sloppy-imports"],
});

export const ACCEPTED = {
  importMap: {
    ...using("twice"),
    "deno.json": json({ imports: { twice: "./mod.ts" } }),
    "mod.ts": TWICE,
  },
  scopes: {
    ...using("@/mod.ts"),
    "deno.jsonc": '{ "importMap": "./map.json", /* apart */ }',
    "map.json": json({
      imports: { "@/": "./src/", two: "./src/three.ts" },
      scopes: { "./src/": { two: "./src/two.ts" } },
    }),
    "src/mod.ts":
      'import two from "two"; export const twice = (n = 0) => n * two;',
    "src/two.ts": "export default 2;",
    "src/three.ts": "export default 3;",
  },
  ownName: {
    ...using("@me/twice"),
    "deno.json": json({ name: "@me/twice", exports: "./mod.ts" }),
    "mod.ts": TWICE,
  },
  ownNameInNode: {
    ...using("mine"),
    "package.json": json({
      name: "mine",
      version: "2.0.0",
      type: "module",
      exports: { types: "./index.d.ts", default: "./index.js" },
      imports: { "#manifest": "./package.json" },
    }),
    "index.js": `import manifest from "#manifest" with { type: "json" };
      export const twice = (n) => n * parseInt(manifest.version);`,
    "index.d.ts": "export function twice(n: number): number;",
  },
  workspace: {
    ...using("@me/twice"),
    "deno.json": json({ workspace: ["./twice", "./two"] }),
    "twice/deno.json": json({
      name: "@me/twice",
      exports: "./mod.ts",
    }),
    "twice/mod.ts":
      'import { two } from "@me/two"; export const twice = (n = 0) => n * two;',
    "two/deno.json": json({ name: "@me/two", exports: "./mod.ts" }),
    "two/mod.ts": "export const two = 2;",
  },
  ownConfig: {
    ...using("twice"),
    "examples/deno.json": json({ imports: { twice: "../mod.ts" } }),
    "mod.ts": TWICE,
  },
  nodeModules: { ...using("double"), ...NODE_MODULES },
  sloppyImports: {
    ...using("../src/index.ts"),
    "deno.json": json({ unstable: ["sloppy-imports"] }),
    "package.json": json({ type: "module" }),
    "tsconfig.json": json({ compilerOptions: { module: "nodenext" } }),
    "src/index.ts": 'export { twice } from "./twice.js";',
    "src/twice.ts": TWICE,
  },
  bundlerResolution: {
    ...using("../src/index.ts"),
    "package.json": "{}",
    "tsconfig.json": json({
      compilerOptions: { module: "esnext", moduleResolution: "bundler" },
    }),
    "src/index.ts": 'export { twice } from "./twice";',
    "src/twice.ts": TWICE,
  },
  autoInstall: {
    ...using("untyped"),
    "deno.json": json({ nodeModulesDir: "auto" }),
    "package.json": json({
      dependencies: { untyped: "^1", "@types/untyped": "^1" },
    }),
  },
  looseOptions: {
    ...using("../mod.ts"),
    "deno.json": json({ compilerOptions: { strict: false } }),
    "mod.ts": LOOSE,
  },
  tsconfig: {
    ...using("../mod.ts"),
    "package.json": json({ type: "module" }),
    "tsconfig.json": json({ extends: "./base.json" }),
    "base.json": json({ compilerOptions: { strict: false } }),
    "mod.ts": LOOSE,
  },
  ambientTypes: {
    ...using("../mod.ts"),
    "deno.json": json({
      compilerOptions: {
        lib: ["dom", "deno.ns", "esnext"],
        types: ["./cents.d.ts"],
      },
    }),
    "cents.d.ts": "type Cents = number;",
    "mod.ts": "export const twice = (n: Cents, _?: HTMLElement) => n * 2;",
  },
  ambientFiles: {
    ...using("../src/mod.ts"),
    "package.json": json({ type: "module" }),
    "tsconfig.json": json({
      extends: "./src/base.json",
      include: ["src", "examples"],
    }),
    "src/base.json": json({ files: ["cents.d.ts", "factor.ts"] }),
    "src/cents.d.ts": "type Cents = number;",
    "src/factor.ts": "declare global { type Factor = 2; }\nexport {};",
    "src/mod.ts": "export const twice = (n: Cents, by: Factor = 2) => n * by;",
  },
  tsconfigDefaults: {
    ...using("../mod.ts"),
    "package.json": json({ type: "module" }),
    "tsconfig.json": json({ compilerOptions: {} }),
    "mod.ts": LOOSE,
  },
  stricterElsewhere: {
    ...using("../mod.ts"),
    "package.json": json({ type: "module" }),
    "tsconfig.json": json({
      compilerOptions: { noUnusedLocals: true },
      include: ["src"],
    }),
    "mod.ts": `const unused = 1; ${TWICE}`,
  },
  installedExact: {
    ...using("npm:double@1.0.0"),
    "package.json": json({ dependencies: { double: "1.0.0" } }),
  },
  // The remedy for `notInstalled`.
  downloaded: {
    ...using("npm:double@1.0.0"),
    "package.json": "{}",
    "deno.json": json({ nodeModulesDir: "none" }),
  },
  // The remedy for `paths`.
  pathsAsImportMap: { ...WITH_PATHS, "deno.json": PATHS_REMEDY },
  // The remedy for `readsFile`.
  textImport: {
    "examples/a.ts":
      'import text from "./data.csv" with { type: "text" };\nconsole.log(text);',
    "examples/data.csv": "42",
  },
  jsx: {
    ...using("../view.tsx"),
    "deno.json": json({
      compilerOptions: { jsx: "react-jsx", jsxImportSource: "ui" },
      imports: { "ui/jsx-runtime": "./runtime.ts" },
    }),
    "runtime.ts":
      `export const jsx = (_: string, { n }: { n: number }) => n * 2;
      export declare namespace JSX {
        interface IntrinsicElements { twice: { n: number } }
      }`,
    "view.tsx": "export const twice = (n: number) => <twice n={n} />;",
  },
  commonJs: {
    "examples/a.ts":
      'import lib from "../lib/index.js";\nconsole.log(lib.twice(21));',
    "package.json": json({ type: "commonjs", dependencies: { two: "*" } }),
    "lib/index.js": 'module.exports = { twice: require("./twice") };',
    "lib/twice.js": 'module.exports = (n) => n * require("two");',
    "node_modules/two/package.json": json({ name: "two", version: "1.0.0" }),
    "node_modules/two/index.js": "module.exports = 2;",
  },
  environment: {
    ...using("../mod.ts"),
    "mod.ts": `import process from "node:process";
      export const twice = (n: number) => process.env.COLOUR ? 0 : n * 2;`,
  },
  npmRange: {
    ...using("double"),
    "deno.json": json({ imports: { double: "npm:double@^1.0.0" } }),
  },
  jsrExact: {
    ...using("jsr:@calc/twice@1.0.0"),
    "examples/throws.ts":
      '// example: throws\nimport { twice } from "jsr:@calc/twice@1.0.0";\ntwice(-1);',
  },
  jsrRange: {
    ...using("twice"),
    "deno.json": json({ imports: { twice: "jsr:@calc/twice@^1.0.0" } }),
    // The registry also has 1.1.0, which prints 0.
    "deno.lock": json({
      version: "5",
      specifiers: { "jsr:@calc/twice@1": "1.0.0" },
      workspace: { dependencies: ["jsr:@calc/twice@1"] },
    }),
  },
  lockedUrl: { ...BY_URL, "deno.json": "{}" },
  upperCase: { "examples/a.TS": "const n: number = 42;\nconsole.log(n);" },
};

const lesson = (files) => ({
  ...files,
  "examples/a.ts": `// example: type-error\n${
    files["examples/a.ts"]
  }twice("21");`,
});

/** Each has one type error, in line 4 of the example. */
export const LESSONS = {
  lessonInJsr: lesson(using("jsr:@calc/twice@1.0.0")),
  lessonInNode: lesson(ACCEPTED.ownNameInNode),
  lessonInNodeModules: lesson(ACCEPTED.nodeModules),
  lessonInLooseLibrary: lesson({
    ...ACCEPTED.looseOptions,
    "mod.ts": "export function twice(n: number, _unit?) { return n * 2; }",
  }),
};

/** A project, and what its author is told. */
export const REFUSED = {
  unpinnedJsr: [
    using("jsr:@calc/twice@^1"),
    /a\.ts:1: "jsr:@calc\/twice@\^1" names no exact version, and no lock/,
  ],
  absentJsr: [
    using("jsr:@calc/absent@1.0.0"),
    /a\.ts:1: Cannot download jsr:@calc\/absent@1\.0\.0/,
  ],
  urlAsLesson: [
    lesson(BY_URL),
    /a\.ts:2: "http:.*" is a URL that no lock file pins/,
  ],
  emptyNodeModules: [
    { ...using("double"), "package.json": NODE_MODULES["package.json"] },
    /a\.ts:1: Deno cannot resolve "double"[^]*npm install/,
  ],
  wrongUseOfNodeModules: [
    {
      ...NODE_MODULES,
      "examples/a.ts": 'import { twice } from "double";\ntwice("21");',
    },
    /a\.ts:2: The type check failed\.\n +TS2345/,
  ],
  breaksOwnOptions: [
    {
      ...using("../mod.ts"),
      "deno.json": json({ compilerOptions: { noUnusedLocals: true } }),
      "mod.ts": `const unused = 1; ${TWICE}`,
    },
    /^mod\.ts:1: The type check failed\.\n +TS6133/,
  ],
  wrongUnderLooseOptions: [
    { ...ACCEPTED.looseOptions, "mod.ts": `${LOOSE}\nconst n: number = "";` },
    /^mod\.ts:2: The type check failed\.\n +TS2322(?![^]*TS7006)/,
  ],
  outsideTheRoot: [
    {
      ...using("twice"),
      "deno.json": json({ imports: { twice: "../importMap/mod.ts" } }),
    },
    /a\.ts:1: Cannot import "twice".*\.\.\/importMap\/mod\.ts.*outside[^]*docs\/.*root of the workspace/,
  ],
  paths: [
    WITH_PATHS,
    new RegExp(
      `a\\.ts:1: .*"paths" of tsconfig\\.json[^]*${
        RegExp.escape(PATHS_REMEDY)
      } in deno\\.json`,
    ),
  ],
  ambientOutsideProject: [
    {
      ...ACCEPTED.ambientFiles,
      "tsconfig.json": json({ extends: "./src/base.json", include: ["src"] }),
    },
    /TS2304[^]*"compilerOptions\.types"/,
  ],
  readsFile: [
    {
      "examples/a.ts":
        '// example: files\nDeno.readFileSync(new URL("data.csv", import.meta.url));',
    },
    /asked for read access[^]*with { type: "text" }/,
  ],
  readsEmptyFolder: [
    { "examples/a.ts": '// example: files\nDeno.readFileSync("data.csv");' },
    /uncaught error[^]*with { type: "text" }/,
  ],
  notInstalled: [
    { ...using("npm:double@1.0.0"), "package.json": "{}" },
    /a\.ts:1: Deno cannot resolve "npm:double@1\.0\.0"[^]*"nodeModulesDir": "none"/,
  ],
  byteOrderMark: [
    {
      ...ACCEPTED.importMap,
      "deno.json": `\uFEFF${ACCEPTED.importMap["deno.json"]}`,
    },
    /^deno\.json:1: Deno refuses this file.*byte-order mark/,
  ],
  markedManifest: [
    { ...using("../mod.ts"), "mod.ts": TWICE, "package.json": "\uFEFF{}" },
    /^package\.json:1: Deno refuses this file/,
  ],
  notSloppy: [
    { ...ACCEPTED.sloppyImports, "deno.json": "{}" },
    /^src\/index\.ts:1: Cannot import src\/twice\.js[^]*src\/twice\.ts.*"sloppy-imports"/,
  ],
  invalidConfig: [
    { ...using("twice"), "deno.json": '{\n  "imports": { twice }\n}' },
    /^deno\.json:2: This is not valid JSON/,
  ],
  computedImport: [
    {
      "examples/a.ts": 'const name = "en";\nawait import(`./${name}.ts`);',
      "examples/en.ts": "",
    },
    /a\.ts:2: The path of this import\(\) is computed[^]*string literal/,
  ],
};
