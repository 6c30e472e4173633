import { equal, match, throws } from "node:assert/strict";
import { join } from "node:path";
import { importBase, projectNeeds, withEnding } from "../../cli/add/project.ts";
import { FixtureBook } from "../support/book.ts";

const options = (compilerOptions) => JSON.stringify({ compilerOptions });
const MODULE = { "package.json": '{ "type": "module" }' };

function chosen(files) {
  using project = new FixtureBook({ "package.json": "{}", ...files });
  return projectNeeds(join(project.root, "src/decorators"));
}

for (
  const [project, ending, files] of [
    ["no settings", ".ts", {}],
    ["Deno", ".ts", { "deno.json": "{}", "tsconfig.json": "{}" }],
    ["CommonJS", "", { "tsconfig.json": options({ module: "commonjs" }) }],
    ["nodenext in CommonJS", "", {
      "tsconfig.json": options({ module: "nodenext" }),
    }],
    ["nodenext in a module", ".js", {
      ...MODULE,
      "tsconfig.json": options({ module: "NodeNext", noEmit: true }),
    }],
    ["modules that tsc emits", ".js", {
      ...MODULE,
      "tsconfig.json": options({ module: "esnext" }),
    }],
    ["a bundler", "", {
      ...MODULE,
      "tsconfig.json": options({ module: "esnext", noEmit: true }),
    }],
    ["comments and spare commas", ".js", {
      ...MODULE,
      "tsconfig.json":
        `\uFEFF{ "include": ["src/**/*"], /* a */ "compilerOptions": {
        // "allowImportingTsExtensions": true,
        "module": "node20", // b
      }, }`,
    }],
    ["a nearer tsconfig.json", ".ts", {
      "tsconfig.json": "{}",
      "src/tsconfig.json": options({ rewriteRelativeImportExtensions: true }),
    }],
    ["a base in a package", ".ts", {
      "tsconfig.json": '{ "extends": ["./base"] }',
      "base.json": '{ "extends": "@bases/strict" }',
      "node_modules/@bases/strict/tsconfig.json": options({
        allowImportingTsExtensions: true,
      }),
    }],
    ["a base that is overridden", "", {
      "tsconfig.json":
        '{ "extends": "./base.json", "compilerOptions": { "allowImportingTsExtensions": false } }',
      "base.json": options({ allowImportingTsExtensions: true }),
    }],
    ["references, as in Vite's templates", ".ts", {
      "tsconfig.json":
        '{ "files": [], "references": [{ "path": "./app.json" }] }',
      "app.json": options({ allowImportingTsExtensions: true }),
    }],
    ["references that extend it, as in Angular's", "", {
      "tsconfig.json":
        '{ "files": [], "references": [{ "path": "./app.json" }] }',
      "app.json": '{ "extends": "./tsconfig.json" }',
    }],
  ]
) {
  Deno.test(`imports end in "${ending}" in a project with ${project}`, () => {
    equal(chosen(files).ending, ending);
  });
}

Deno.test("a project is told of the settings that keep @ from running", () => {
  const { ending, advice } = chosen({
    "tsconfig.json": options({
      module: "nodenext",
      target: "esnext",
      verbatimModuleSyntax: true,
    }),
  });
  equal(ending, ".js");
  match(advice.join(), /"type": "module"[^]*"es2022"/);
  const bundled = options({ target: "ESNext", noEmit: true });
  equal(chosen({ "tsconfig.json": bundled }).advice.length, 0);
});

Deno.test("settings that cannot be read name their file, and the way round", () => {
  for (
    const text of [
      "{ oops",
      '{ "extends": "./gone" }',
      '{ "extends": "./tsconfig.json" }',
    ]
  ) {
    throws(
      () => chosen({ "tsconfig.json": text }),
      /tsconfig\.json[^]*--imports/,
    );
  }
});

Deno.test("only the imports of a file get the new ending", () => {
  const text = (end) =>
    `import type { A } from "./a${end}";\nexport { b } from '../b${end}';\n` +
    `import "node:os";\nconst c = await import("./c${end}"), name = "./d.ts";\n`;
  for (const end of [".ts", ".js", ""]) {
    equal(withEnding(text(".ts"), end), text(end));
  }
});

Deno.test("import paths start from the reader's project, wherever the command ran", () => {
  using disk = new FixtureBook({
    "checkout/deno.json": "{}",
    "shop/package.json": "{}",
    "shop/api/tsconfig.json": "{}",
  });
  for (
    const [user, folder, base] of [
      ["checkout", "shop/src/decorators", "shop"],
      ["shop", "shop/src/decorators", "shop"],
      ["shop", "shop/api/src", "shop/api"],
      ["shop/src", "shop/src/decorators", "shop/src"],
      ["shop/test", "shop/src/decorators", "shop"],
      ["checkout", "bare/decorators", "bare"],
      ["bare", "bare/src/decorators", "bare"],
    ]
  ) {
    equal(
      importBase(join(disk.root, folder), join(disk.root, user)),
      join(disk.root, base),
      `${folder} from ${user}`,
    );
  }
});
