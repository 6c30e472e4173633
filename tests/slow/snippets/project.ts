// A reader's project: every published short form and full copy, and the programs
// that put them together.

import { readRecipes } from "../../../cli/add/catalog.ts";
import { loadExample } from "../../../engine/example/example.ts";
import { cachedStandalone } from "../../../engine/snippets/standalone.ts";
import { BuildContext } from "../../../engine/work/context.ts";
import { tableProject } from "../../../examples/recipes/short/testing/project.ts";
import { runDeno } from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";
import { FORM_NAMES, publishedForm } from "../../support/short_forms.ts";
import { ToolProject } from "../toolchains/project.ts";

const context = new BuildContext({ root: PROJECT, cache: false });
export const RECIPES = readRecipes(context.root);

export const FULL = Object.fromEntries(
  await Promise.all(RECIPES.map(async ({ name, path }) => [
    `${name}.ts`,
    await cachedStandalone(context, loadExample(context.root, path)),
  ])),
);

/** Each has helpers of its own, so only what they agree on can join them. */
export const SHORT = Object.fromEntries(
  await Promise.all(
    FORM_NAMES.map(async (name) => [`${name}.ts`, await publishedForm(name)]),
  ),
);

export const KINDS = ["standard", "legacy"];

export const inFolder = (folder, files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]),
  );

const read = (path) => Deno.readTextFileSync(new URL(path, import.meta.url));

/**
 * released/ holds legacy short forms as version 1.0.0 had them, and as readers
 * have pasted them. Do not update them. Its other forms share their last lines.
 */
const RELEASED = ["bind", "log", "retry"];

/** Exports `[name, make]` for every decorator that goes on a method. */
const decoratorList = (kind) => `
import { FORM_ENTRIES } from "./testing/forms.ts";
import { EVERY_DECORATOR } from "./full/testing/catalog.ts";
${
  kind === "legacy"
    ? RELEASED.map((name) => `import { ${name} } from "./released/${name}.ts";`)
      .join("\n")
    : ""
}

export const IS_LEGACY: boolean = ${kind === "legacy"};
export const DECORATORS: [string, () => any][] = [];
for (const [name, { make }] of FORM_ENTRIES) {
  DECORATORS.push(["short " + name, make]);
}
for (const { title, recipe, options, kinds } of EVERY_DECORATOR) {
  if (!kinds.includes("method")) continue;
  DECORATORS.push(["full " + title, () => recipe(options)]);
}
${
  kind === "legacy"
    ? `DECORATORS.push(
        ["released bind", () => bind],
        ["released log", () => log],
        ["released retry", () => retry(2, 10)],
      );`
    : ""
}`;

/** Files by path. Their imports end in `.ts`. */
export function sourcesFor(kind) {
  const released = RELEASED
    .map((name) => [`released/${name}.ts`, read(`released/${name}.ts`)]);
  return {
    ...tableProject(SHORT),
    ...inFolder("full", FULL),
    "full/testing/catalog.ts": read(
      "../../../examples/recipes/testing/catalog.ts",
    ),
    ...kind === "legacy" && Object.fromEntries(released),
    "decorators.ts": decoratorList(kind),
  };
}

export const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "nodenext",
      lib: ["es2022", "dom", "esnext.decorators", "esnext.disposable"],
      types: ["node"],
      skipLibCheck: true,
      rootDir: "src",
      outDir: "dist",
      ...options,
    },
    include: ["src"],
  });

/** `sourcesFor(kind)` and `programs` in src/, with `settings` beside it. */
export function projectFor(kind, programs, settings = {}) {
  const sources = Object.entries({ ...sourcesFor(kind), ...programs })
    .map(([path, text]) => [path, text.replace(/\.ts";/g, '.js";')]);
  return ToolProject.create({
    ...inFolder("src", Object.fromEntries(sources)),
    "tsconfig.json": tsconfig({ experimentalDecorators: kind === "legacy" }),
    ...settings,
  });
}

/** Runs a program with the NestJS that the book's examples use. */
export function runWithNest(file, ...flags) {
  return runDeno([
    ...["run", "--quiet", "--allow-env", "--allow-sys", "--frozen"],
    "--config=examples/config/metadata.json",
    "--lock=examples/config/deno.lock",
    ...flags,
    file,
  ]);
}
