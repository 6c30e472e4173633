import { deepEqual, equal, match } from "node:assert/strict";
import { loadExample } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import { recipeHeading, requirements } from "../../engine/snippets/heading.ts";
import { recipeFiles } from "../../engine/snippets/recipes.ts";
import { cachedStandalone } from "../../engine/snippets/standalone.ts";
import { BuildContext } from "../../engine/work/context.ts";
import { FixtureBook, runDeno } from "../support/book.ts";
import { PROJECT } from "../support/inventory.ts";

const RECIPE = `/**
 * Doubles.
 * @example
 * twice(2);
 *   twice(4);
 * @param n Any number.
 */
export const twice = (n: number): number => n * 2;
`;

function copyIn(book, path) {
  const context = new BuildContext({ root: book.root, cache: false });
  return cachedStandalone(context, loadExample(context.root, path));
}

Deno.test("a recipe's copy opens with its own book's name and licence, if it has one", async () => {
  const path = "examples/recipes/twice.ts";
  using book = new FixtureBook({
    "docs/index.md": "# Field Notes\n",
    [path]: RECIPE,
  });
  equal(await copyIn(book, path), RECIPE);
  book.write({ LICENSE: "ISC License\n\nCopyright 2020 A club\n\nPermission" });
  equal(
    await copyIn(book, path),
    `// twice.ts, a recipe from Field Notes.
// ISC License. Copyright 2020 A club
//
// Use:
//   twice(2);
//     twice(4);

${RECIPE}`,
  );
});

Deno.test("each of our recipes says where it is from, and how to use it", () => {
  const root = new Root(PROJECT);
  for (const path of recipeFiles(root)) {
    match(
      recipeHeading(root, loadExample(root, path)).join("\n"),
      /from Unwrapped\.\nMIT License\. Copyright.*\n\nUse:\n {2}\S/,
      `Give the main export of ${path} an @example.`,
    );
  }
});

Deno.test("a copy says what to install and turn on, under any shebang", async () => {
  const imports = {
    "lit/decorators.js": "npm:lit@3.3.3/decorators.js",
    "lit": "npm:lit@3.3.3",
    "npm:@a/b@1.0.0": "npm:@a/b@1.0.0",
  };
  deepEqual(
    requirements({
      language: "ts",
      words: ["legacy", "metadata", "test"],
      npm: { imports },
    }),
    [
      "Install: npm install @a/b@1.0.0 lit@3.3.3 @types/node",
      "Turn on: experimentalDecorators, emitDecoratorMetadata",
      "For Deno, save the next line as metadata.json:",
      '  {"compilerOptions":{"experimentalDecorators":true,"emitDecoratorMetadata":true}}',
      "Run with: deno test --config metadata.json --ignore-env --allow-read --allow-sys --node-modules-dir=manual FILE.ts",
    ],
  );
  using book = new FixtureBook({
    "examples/a.ts": "#!/bin/deno\n// example: legacy\nexport {};\n",
  });
  match(
    await copyIn(book, "examples/a.ts"),
    /^#!\/bin\/deno\n\/\/ Turn on: experimentalDecorators\n[^]*\n\nexport/,
  );
});

Deno.test("a legacy copy runs under another name, by the steps in its comment", async () => {
  using book = new FixtureBook({
    "examples/a.ts": `// example: legacy
function named(_target: object, key: string): void {
  console.log(key.toUpperCase());
}
class Till {
  @named open() {}
}
`,
    // The reader's project is set up for standard decorators.
    "mine/deno.json": "{}",
    "mine/tsconfig.json": "{}",
  });
  const copy = await copyIn(book, "examples/a.ts");
  const [, name, config, command] =
    /save the next line as (.+):\n\/\/(.+)\n\/\/ Run with: deno (.+)/.exec(
      copy,
    );
  book.write({ "mine/pasted.ts": copy, [`mine/${name}`]: config });
  const { code, stdout, stderr } = await runDeno(
    command.replace("FILE", "pasted").split(" "),
    { cwd: `${book.root}/mine` },
  );
  deepEqual([code, stdout, stderr], [0, "OPEN\n", ""]);
});
