import { equal, match } from "node:assert/strict";
import { markedText } from "../../engine/run/output.ts";
import { runSource } from "../support/run.ts";

const BYTES = "const bytes = (text) => new TextEncoder().encode(text);";
const printed = async (source, others) =>
  markedText((await runSource(source, others)).output);

for (
  const [name, source, expected] of [
    [
      "stderr and stdout keep their order",
      'console.error("a"); console.log("b"); console.warn("c"); console.info("d");',
      "[stderr] a\nb\n[stderr] c\nd\n",
    ],
    [
      "direct writes are kept, in order",
      `${BYTES}
       Deno.stderr.writeSync(bytes("a\\n")); await Deno.stdout.write(bytes("b\\n"));
       await Deno.stderr.write(bytes("c\\n")); process.stdout.write("d\\n");
       process.stderr.write("e\\n"); console.log("f");
       await Deno.stderr.writable.getWriter().write(bytes("g\\n")); console.log("h");`,
      "[stderr] a\nb\n[stderr] c\nd\n[stderr] e\nf\n[stderr] g\nh\n",
    ],
    ...[
      'const { error } = console; error("a");',
      'console["error"]("a");',
      '(globalThis as any)["con" + "sole"].warn("a");',
      'import { stderr } from "node:process"; stderr.write("a\\n");',
    ].map((write) => [
      `the order holds for ${write}`,
      `${write} console.log("b");`,
      "[stderr] a\nb\n",
    ]),
    [
      "a late timer is waited for",
      'setTimeout(() => console.log("late"), 50);',
      "late\n",
    ],
    [
      "colours are removed",
      'console.log("\\x1b[1;31mred\\x1b[0m"); console.log("%cblue", "color: blue");',
      "red\nblue\n",
    ],
    [
      "tables and groups keep their shape",
      'console.group("g"); console.table([{ a: 1 }]); console.error("e");',
      "g\n  ┌───────┬───┐\n  │ (idx) │ a │\n  ├───────┼───┤\n  │     0 │ 1 │\n  └───────┴───┘\n[stderr]   e\n",
    ],
    [
      "a character split across two writes survives",
      `${BYTES}
       for (const stream of [Deno.stdout, Deno.stderr]) {
         stream.writeSync(bytes("€\\n").slice(0, 1));
         await new Promise((resolve) => setTimeout(resolve, 20));
         stream.writeSync(bytes("€\\n").slice(1));
       }`,
      "€\n[stderr] €\n",
    ],
    [
      "control characters are made visible",
      'console.log("a\\0b\\r\\nc");',
      "a␀b\nc\n",
    ],
    ["no output is no output", "console.assert(true);", ""],
    [
      "a trace names the example alone, by its path in the root",
      'console.trace("here");',
      "[stderr] Trace: here\n[stderr]     at examples/a.ts:1:9\n",
    ],
  ]
) {
  Deno.test(`output: ${name}`, async () =>
    equal(await printed(source), expected));
}

Deno.test("output: prints from an imported module are kept", async () => {
  const others = { "examples/b.ts": 'console.error("b");' };
  equal(
    await printed('import "./b.ts"; console.log("a");', others),
    "[stderr] b\na\n",
  );
});

Deno.test("output: order holds over many alternating writes", async () => {
  const source =
    'for (let n = 0; n < 5000; n++) { console.log("é"); console.error(n); }';
  const lines = Array.from({ length: 5000 }, (_, n) => `é\n[stderr] ${n}\n`);
  equal(await printed(source), lines.join(""));
});

Deno.test("output: an uncaught error comes last", async () => {
  match(
    await printed('console.log("a");\nthrow new Error("no");'),
    /^a\n\[stderr\] error: Uncaught.* Error: no\n[^]*at examples\/a\.ts:2:7\n$/,
  );
});
