// What a reader takes from the book, under the tools that readers have.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { outcomeOf, startDeno } from "../../support/book.ts";
import { shown } from "../toolchains/chapter.ts";
import { ToolProject, toolTest } from "../toolchains/project.ts";
import { PAIRS } from "./pairs.ts";
import {
  FULL,
  inFolder,
  projectFor,
  RECIPES,
  SHORT,
  tsconfig,
} from "./project.ts";

const USE_FULL = `
import { cache, cacheInfo } from "./full/cache.js";
import { debounce, flush } from "./full/debounce.js";
import { retry } from "./full/retry.js";

class Shop {
  attempts = 0;
  saved: string[] = [];

  @cache({ maxSize: 2 })
  @retry({ attempts: 3, delay: 1 })
  async price(item: string): Promise<number> {
    if (++this.attempts < 3) throw new Error("busy");
    return item.length;
  }

  @debounce({ ms: 60_000 })
  async save(text: string): Promise<void> {
    this.saved.push(text);
  }
}

const shop = new Shop();
const prices = [await shop.price("tea"), await shop.price("tea")];
shop.save("draft");
shop.save("final");
await flush(shop.save, shop);
const { hits } = cacheInfo(shop.price, shop);
console.log([...prices, shop.attempts, hits, ...shop.saved].join());
`;

const SWC = "swc src --quiet --out-dir dist --strip-leading-paths";

for (
  const [kind, swcrc] of [
    ["standard", "swc/.swcrc"],
    ["legacy", "swc/legacy/.swcrc"],
  ]
) {
  for (
    const [tool, build, start] of [
      ["tsc", "tsc", "node dist/NAME.js"],
      ["SWC", SWC, "node dist/NAME.js"],
      ["Bun", "true", "bun src/NAME.ts"],
    ]
  ) {
    toolTest(
      `short forms and full copies work, alone and in pairs, under ${tool}, with ${kind} decorators`,
      async () => {
        using project = await projectFor(kind, {
          "use_full.ts": USE_FULL,
          "pairs.ts": PAIRS,
        }, { ".swcrc": shown(swcrc) });
        const run = (name) => project.succeed(start.replace("NAME", name));
        await project.succeed(build);

        for (const [program, least] of [["main", 150], ["pairs", 1000]]) {
          const rules = Object.entries(JSON.parse(await run(program)));
          ok(rules.length > least);
          deepEqual(rules.filter(([, error]) => error), []);
        }
        equal(await run("use_full"), "3,3,3,1,final\n");
      },
    );
  }
}

toolTest(
  "under SWC's default decorators, what cannot work names the setting that mends it",
  async () => {
    const swcrc = (transform) =>
      JSON.stringify({
        jsc: {
          target: "es2022",
          parser: { syntax: "typescript", decorators: true },
          transform,
        },
      });
    using project = await ToolProject.create({
      ".swcrc": swcrc(),
      "src/log.ts": FULL["log.ts"],
      "src/main.ts": `import { log } from "./log.js";
      class Cart { @log add = (count: number) => count; }
      new Cart().add(2);`,
    });
    const command = `${SWC} && node dist/main.js`;
    const { stderr } = await project.run(command);
    const [, key, value] = /TypeError.*jsc\.transform\.(\w+) to "(.*?)"/
      .exec(stderr);
    project.write({ ".swcrc": swcrc({ [key]: value }) });
    match(await project.succeed(command), /add returned 2/);
  },
);

toolTest(
  "short forms pass strictTypeChecked, and full copies strict",
  async () => {
    using project = await ToolProject.create({
      ...inFolder("src", SHORT),
      ...inFolder("full", FULL),
      "tsconfig.json": tsconfig(),
      "eslint.config.js": `import ts from "typescript-eslint";
      const only = (files) => (config) => ({ ...config, files: [files] });
      export default [
        ...ts.configs.strictTypeChecked.map(only("src/**/*.ts")),
        ...ts.configs.strict.map(only("full/*.ts")),
        {
          files: ["src/**/*.ts"],
          languageOptions: { parserOptions: { projectService: true } },
        },
      ];`,
    });
    await project.succeed(
      "eslint --no-inline-config --max-warnings 0 src full",
    );
  },
);

toolTest("short forms pass the lint set-up of a NestJS project", async () => {
  using project = await ToolProject.create({
    ...inFolder("src", SHORT),
    "tsconfig.json": tsconfig({
      strict: false,
      strictNullChecks: true,
      noImplicitAny: false,
      strictBindCallApply: false,
      declaration: true,
    }),
    "eslint.config.js": `import ts from "typescript-eslint";
    export default [
      ...ts.configs.recommendedTypeChecked,
      { languageOptions: { parserOptions: { projectService: true } } },
    ];`,
  });
  await project.succeed("eslint --max-warnings 0 src && tsc --noEmit");
});

for (
  const [name, manifest, configure] of [
    ["tsc --init", { type: "module" }, "tsc --init"],
    [
      "CommonJS and legacy decorators",
      {},
      "tsc --init --verbatimModuleSyntax false --experimentalDecorators",
    ],
  ]
) {
  toolTest(`what add writes compiles and runs under ${name}`, async () => {
    using project = await ToolProject.create({
      "package.json": JSON.stringify(manifest),
    });
    await project.succeed(configure);
    const { stdout, stderr } = await outcomeOf(startDeno(
      ["task", "--quiet", "add", ...RECIPES.map(({ name }) => name)],
      { INIT_CWD: project.root },
    ));
    equal(stderr, "");
    project.write({
      "main.ts": `${stdout.match(/import \{ cache,.*/)}
        class Shop { @cache price(item: string) { return item.length; } }
        const shop = new Shop();
        console.log(shop.price("tea"), cacheInfo(shop.price, shop).misses);`,
    });
    await project.succeed("tsc");
    const [, target] = /Set "target" to "(\w+)"/.exec(stdout) ?? [];
    if (target) await project.succeed(`tsc --noCheck --target ${target}`);
    equal(await project.succeed("node main.js"), "3 1\n");
  });
}
