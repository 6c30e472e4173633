import { deepEqual, equal, match } from "node:assert/strict";
import { findNode } from "../../../cli/portability/behaviour/targets.ts";
import { outcomeOf, startDeno } from "../../support/book.ts";
import { bookOf, surveyOf } from "./support.ts";

const node = await findNode();
const NEEDS_NODE = node ? "" : " (skipped: there is no node on PATH)";

const RECIPE = {
  "examples/recipes/shared/key.ts": 'export const KEY: string = "tagged";',
  "examples/recipes/tag.ts": `import { KEY } from "./shared/key.ts";
    export function tag(_: unknown, context: DecoratorContext): void {
      context.metadata[KEY] = true;
    }`,
};

function behaviourTest(body: string) {
  return `import assert from "node:assert/strict";
    import { test } from "node:test";
    import { tag } from "./tag.ts";
    test("is a function", () => assert.equal(typeof tag, "function"));
    test("is put off", { skip: true }, () => {});
    test("tags a class", () => { ${body} });`;
}

Deno.test({
  name:
    `a recipe that needs Symbol.metadata fails under tsc on Node${NEEDS_NODE}`,
  ignore: !node,
  async fn() {
    using book = bookOf({}, {
      ...RECIPE,
      "examples/recipes/tag_test.ts": behaviourTest("@tag class Door {}"),
      "examples/recipes/tag_deno_test.ts": "throw new Error('not run here');",
    });
    const { report, suites, recipes } = await surveyOf(book);
    deepEqual(recipes.map(({ path }) => path), ["examples/recipes/tag.ts"]);
    match(report, /Under tsc [\d.]+ on Node [\d.]+, 1 of 2 behaviour tests/);
    match(report, /tags a class\n.*Cannot set properties of undefined/);
    deepEqual(
      suites.map(({ label, passed, skipped }) =>
        `${label.replace(/ [\d.]+/g, "")}: ${passed}, ${skipped}`
      ),
      [
        "Deno: 2, 1",
        "tsc on Deno: 2, 1",
        "esbuild on Deno: 2, 1",
        "Babel on Deno: 2, 1",
        "esbuild on Node: 2, 1",
      ],
    );
  },
});

Deno.test("without Node its runs are skipped, and Deno's still count", async () => {
  using book = bookOf({}, {
    ...RECIPE,
    "examples/recipes/tag_test.ts": behaviourTest(`
      const probe = (_: unknown, c: DecoratorContext) =>
        assert.ok("has" in c.access, "access lacks has");
      class Door { @probe #open() {} }`),
  });
  const { code, stdout, stderr } = await outcomeOf(startDeno(
    ["run", "-A", "cli/main.ts", "portability", "--root", book.root],
    { PATH: book.outside },
  ));
  equal(code, 1);
  match(stdout, /tsc on Node: skipped, as there is no node on PATH/);
  match(stdout, /Babel [\d.]+ on Deno [\d.]+: 2 passed, 1 skipped/);
  match(stderr, /Under Deno [\d.]+, 1 of 2 [^]*access lacks has/);
});

Deno.test("tests that cannot load are a failure, not zero passes", async () => {
  using book = bookOf({}, {
    "examples/recipes/empty_test.ts": "throw new Error('at the top');",
  });
  const { report, suites } = await surveyOf(book);
  deepEqual(suites, []);
  match(report, /Under Babel [\d.]+ on Deno/);
});

Deno.test("a package that deno.json does not pin is refused", async () => {
  using book = bookOf({}, {
    "examples/recipes/a_test.ts": 'import "fast-check";',
  });
  const { report } = await surveyOf(book);
  match(report, /a_test\.ts: A behaviour test imports "fast-check"/);
});

Deno.test("a standalone recipe or short form that loads differently fails", async () => {
  const early = `export let ready: true | undefined;
    const mark = (_: unknown, c: DecoratorContext) =>
      c.addInitializer(() => { ready = true; });
    new class { @mark field = 1; }();`;
  using book = bookOf({}, {
    "examples/recipes/early.ts": early,
    "examples/recipes/short/early.ts": early,
  });
  const { report } = await surveyOf(book);
  match(report, /^examples\/recipes\/early\.ts: /);
  match(report, /^examples\/recipes\/short\/early\.ts: /m);
  match(report, /-ready undefined\n +\+ready boolean/);
});
