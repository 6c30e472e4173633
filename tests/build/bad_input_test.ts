import { deepEqual, equal, match } from "node:assert/strict";
import { join } from "node:path";
import { denoOutput, FixtureBook } from "../support/book.ts";
import { problemsOf, render } from "../support/pages.ts";
import { processesWith } from "../support/wait.ts";

/** A name, the example's text, and what follows its path in the message. */
const BAD_EXAMPLES = [
  ["header", "// example: trows", /:1: Unknown header word "trows"/],
  ["open", "// #region a", /:1: Region "a" is never closed/],
  ["type", 'let a = 1;\na = "b";', /:2: The type check failed\.\n +TS2322/],
  ["syntax", "let = = 1;", /:1: The type check failed/],
  [
    "on_function",
    "const d = () => {};\n@d\nfunction f() {}",
    /:2: .*\n +TS1206/,
  ],
  [
    "uncaught",
    '\nthrow new Error("no");',
    /:2: .*uncaught error[^]*example: throws/,
  ],
  ["exit", "Deno.exit(3);", /: The example exited with code 3/],
  [
    "exit_declared",
    "// example: throws\nDeno.exit(1);",
    /: The example exited with code 1/,
  ],
  ["calm", "// example: throws", /:1: .*ends without an error/],
  ["typed", "// example: type-error", /:1: .*passes the type check/],
  ["flood", 'for (;;) console.log("x".repeat(999));', /: .*more than 1 MiB/],
  [
    "heap",
    "const a = [];\nfor (;;) a.push(new Array(1e6).fill(0.5));",
    /: .*512 MiB of heap/,
  ],
  [
    "read",
    'Deno.readTextFileSync("a");',
    /:1: The example asked for read access/,
  ],
  ["env", 'Deno.env.get("A");', /:1: The example asked for env access/],
  ["import", '\nimport "./gone.ts";', /:2: Cannot import examples\/gone\.ts/],
  [
    "escape",
    'import "../../secret.ts";',
    /:1: Cannot import .*leaves the book's root/,
  ],
  [
    "package",
    'import "npm:chalk";',
    /:1: "npm:chalk" names no exact version/,
  ],
  [
    "huge",
    "//".repeat(200_000),
    /: The file is 135 KiB over the limit of 256 KiB/,
  ],
];

const BAD_LINES = [
  [
    "[!example](../examples/godo.ts)",
    /examples\/godo\.ts: There is no such file[^]*examples\/good\.ts\?/,
  ],
  [
    "[!example](../Examples/good.ts)",
    /.*letter case differs[^]*examples\/good\.ts\?/,
  ],
  [
    "[!example](../examples/good.ts#b)",
    /examples\/good\.ts: There is no region "b"[^]*one of: a/,
  ],
  ["[!exampel](../examples/good.ts)", /.*mistyped embed[^]*"!example"/],
  ["[!source](../../secret.ts)", /.*leaves the book's root/],
  ["[!source](../examples/link.ts)", /.*symbolic link on this path leaves/],
  ["[!source](../examples)", /examples: This is not a regular file/],
  ["[!example](https://example.com/a.ts)", /An embed needs the path of a file/],
  ["[!example](index.md)", /docs\/index\.md: Only \.ts, \.js and \.py files/],
  [
    "[!chart](../examples/good.ts)",
    /examples\/good\.ts: The output has no line/,
  ],
  [
    "[!diagram](../examples/good.ts)",
    /examples\/good\.ts: A diagram must be an SVG/,
  ],
  ["[gone](gone.md)", /docs\/gone\.md: There is no such file/],
  [
    "[top](index.md#hom)",
    /docs\/index\.md: There is no section #hom[^]*#home\?/,
  ],
  ['<a href="/nowhere/">x</a>', /The link to \/nowhere\/ leads to nothing/],
];

Deno.test("one run names every problem, and keeps the last good site", async (t) => {
  using book = new FixtureBook({
    "docs/index.md": "# Home\n\n[!example](../examples/good.ts)\n",
    "examples/good.ts": "// #region a\nconsole.log(1);\n// #endregion\n",
    "../secret.ts": 'console.log("secret");\n',
  });
  equal((await book.build()).code, 0);
  const lastGood = book.snapshot();

  const cases = [
    ...BAD_EXAMPLES.map(([name, text, message]) => {
      book.write({ [`examples/${name}.ts`]: `${text}\n` });
      const pattern = new RegExp(`examples/${name}\\.ts${message.source}`);
      return [`[!example](../examples/${name}.ts)`, pattern];
    }),
    ...BAD_LINES,
  ];
  Deno.symlinkSync(
    join(book.outside, "secret.ts"),
    join(book.root, "examples/link.ts"),
  );
  book.write({
    "docs/bad.md": `---\norder: 1\n---\n${
      cases.map(([line]) => `${line}\n\n`).join("")
    }`,
  });
  const { code, stderr } = await book.build("--timeout", "120");
  const reports = stderr.split(/^(?=docs\/)/m);

  equal(code, 1);
  for (const [index, [line, pattern]] of cases.entries()) {
    await t.step(line, () => {
      const place = `docs/bad.md:${4 + index * 2}: `;
      const report = reports.find((text) => text.startsWith(place)) ?? stderr;
      match(report, new RegExp(`^${place}${pattern.source}`));
      match(report, /\n {2}Fix: \S/);
    });
  }
  deepEqual(book.snapshot(), lastGood);
});

Deno.test("an endless loop is stopped, and leaves no process", async () => {
  using book = new FixtureBook({
    "docs/a.md": "[!example](../examples/a.ts)\n",
    "examples/a.ts": "for (;;);\n",
  });
  const { code, stderr } = await book.build("--timeout", "0.5");
  equal(code, 1);
  match(
    stderr,
    /docs\/a\.md:1: examples\/a\.ts: The example was stopped after 0\.5 s/,
  );
  deepEqual(processesWith(book.outside), []);
});

Deno.test("two chapters cannot claim one URL, nor a file a page's path", async () => {
  using book = new FixtureBook({
    "docs/a.md": "# A\n",
    "docs/a/index.md": "# A too\n",
    "docs/llms.txt": "mine\n",
    "docs/long.md": "word ".repeat(300_000),
  });
  deepEqual(
    (await problemsOf(book)).map(({ file, message }) => `${file}: ${message}`),
    [
      "docs/a/index.md: This chapter and docs/a.md both claim the URL /a/.",
      "docs/llms.txt: The build writes a /llms.txt of its own.",
      "docs/long.md: The file is 441 KiB over the limit of 1 MiB.",
    ],
  );
});

Deno.test("an example cannot lean on another's globals", async () => {
  using book = new FixtureBook({
    "docs/a.md": "[!source](../examples/a.ts)\n[!source](../examples/b.ts)\n",
    "examples/a.ts":
      "declare global { var shared: number; }\nconst local = shared;\n",
    "examples/b.ts": "console.log(shared, local);\n",
  });
  const problems = await problemsOf(book);
  deepEqual(problems.map(({ file }) => file), [
    "examples/b.ts",
    "examples/b.ts",
  ]);
});

Deno.test("the type check knows Deno's globals and Node's, as `deno check` does", async () => {
  using book = new FixtureBook({
    "docs/a.md":
      "[!source](../examples/web.ts)\n[!source](../examples/node.ts)\n",
    "examples/web.ts": `const timer = setTimeout(() => {}, 1);
timer.unref();
clearTimeout(timer);
queueMicrotask(() => structuredClone(new Request("http://a/").headers.get("a")));
console.log(Deno.pid, performance.now(), AbortSignal.timeout(1), import.meta.main);
// @ts-expect-error: Deno's timers are objects.
const id: number = timer;
// @ts-expect-error: there is no page.
document.title;
`,
    "examples/node.ts": `import { inspect } from "node:util";
import type { B } from "./types.ts";
const c: import("./more.ts").C & B = 1;
console.log(inspect(process.pid), Buffer.from("a").length, new URL("a:").href, c);
// @ts-expect-error: a Request has no such member.
new Request("http://a/").nothing;
`,
    "examples/types.ts": "export type B = number;\n",
    "examples/more.ts": "export type C = 1;\n",
  });
  await render(book);
  await denoOutput(["check", "--no-config", "examples"], { cwd: book.root });
});

for (
  const [args, message] of [
    [["--dset", "x"], /Unknown option --dset[^]*"--dest"/],
    [["--dest"], /--dest needs a value/],
    [["--timeout", "soon"], /--timeout must be above 0/],
    [["--repository", "me/book"], /--repository must be a full address/],
    [["--location", "/book/"], /--location must be a site's full address/],
    [["--root", "nowhere"], /There is no docs\/ folder in .*nowhere/],
    [["extra"], /Unexpected argument "extra"/],
  ]
) {
  Deno.test(`build ${args.join(" ")} is refused`, async () => {
    using book = new FixtureBook({ "docs/a.md": "# A\n" });
    const { code, stderr } = await book.build(...args);
    equal(code, 1);
    match(stderr, message);
  });
}
