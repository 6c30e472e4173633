// A small book with every kind of figure, so that the tests of figures do not
// depend on what the chapters happen to embed.

import type { Locator } from "playwright-core";
import type { Page } from "./support.ts";

const lines = (count: number, line: (n: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join("");

export const GREETING = `function greet(name: string): string {
  return \`<b>Hello</b>, \${name} & {{ x }}\`;
}

console.log("");
console.log(greet("Ada"));`;

const TILL = "class Till {\n  @named open() {}\n}\n";

const GALLERY: Record<string, string> = {
  "docs/index.md":
    "---\nrepository: https://example.com/notes\n---\n# Field Notes\n\nA book that is not ours.\n",
  "docs/figures.md": `# Figures

## Output

[!example A \`greet\` function](../examples/greeting.ts)

[!example](../examples/streams.ts)

[!example](../examples/silent.ts)

[!example](../examples/dice.ts)

[!example](../examples/long_output.ts)

## Failures

[!example](../examples/throws.ts)

[!example](../examples/mistyped.ts)

## Sources

[!example](../examples/importer.ts#use)

[!source](../examples/long_source.ts)

[!source](../examples/recipes/twice.ts)

\`\`\`sh
deno task build
\`\`\`

> A note, with <kbd>Ctrl</kbd> and [a link](index.md).

## Compilers

[!differences Who agrees](../examples/compilers/)

[!example Stacked field decorators](../examples/compilers/fields.ts)

## Pictures

[!chart](../examples/ratios.ts)

[!diagram A dot](dot.svg)

## Exercises

[!exercise Double it](../examples/exercises/double/starter.ts)
`,
  "docs/questions.md": `# Questions

\`\`\`sh
deno task build --location https://example.com/a/long/way/from/home/
\`\`\`

[!predict What is the total?](../examples/total.ts)

[!kinds Naming a method](../examples/named.ts)
`,
  "examples/total.ts": `// example: mistake
const [price, postage] = ["40", 2]; // The price was read from a form's field.
console.log(price + postage);
`,
  "examples/named.ts":
    `function named(_: unknown, { name }: DecoratorContext) {\n  console.log(name);\n}\n${TILL}`,
  "examples/named_legacy.ts":
    `// example: legacy\nfunction named(_: object, name: string) {\n  console.log(name);\n}\n${TILL}`,
  "docs/dot.svg":
    '<svg viewBox="0 0 40 8" role="img" aria-label="A dot"><circle cx="20" cy="4" r="3" fill="var(--tint-1, #eee)"/></svg>',
  "examples/greeting.ts": `${GREETING}\n`,
  "examples/streams.ts":
    'console.log("before");\nconsole.error("careful");\nconsole.table([{ item: "tea", price: 3 }]);\n',
  "examples/silent.ts": "export const quiet = true;\n",
  "examples/dice.ts": "// example: varies\nconsole.log(Math.random());\n",
  "examples/long_output.ts":
    "for (let n = 1; n <= 100; n++) console.log(`line ${n}`);\n",
  "examples/throws.ts":
    '// example: throws\nconsole.log("paying");\nthrow new RangeError("No funds");\n',
  "examples/mistyped.ts":
    '// example: type-error\nconst price: number = "free";\n',
  "examples/importer.ts":
    'import { twice } from "./recipes/twice.ts";\n\n// #region use\nconsole.log(twice(21));\n// #endregion\n',
  "examples/long_source.ts": lines(90, (n) => `export const n${n} = ${n};`),
  "examples/recipes/twice.ts":
    "export function twice(n: number): number {\n  return n * 2;\n}\n",
  "examples/compilers/fields.ts": `// example: differs
const plusOne = () => (n: number) => n + 1;
const timesTen = () => (n: number) => n * 10;
const field = (make: typeof plusOne) => (_: undefined, __: unknown) => make();

class Box {
  @field(plusOne) @field(timesTen) size = 2;
}
console.log(new Box().size);
`,
  "examples/ratios.ts":
    'console.log("closure  1.00×");\nconsole.log("proxy    4.00×");\n',
  "examples/exercises/double/starter.ts":
    "export const double = (n: number): number => n;\n",
  "examples/exercises/double/solution.ts":
    "export const double = (n: number): number => n + n;\n",
  "examples/exercises/double/hint.md": "Add `n` to itself.\n",
  "examples/exercises/double/checks.ts":
    'import { double } from "./solution.ts";\n\nconsole.log(double(2) === 4);\n',
};

export const IN_GALLERY = { book: GALLERY };

/** The figure that shows a file of `examples/`. */
export function figureOf(page: Page, name: string): Locator {
  return page.locator(`figure[data-example="${name}"]`);
}
