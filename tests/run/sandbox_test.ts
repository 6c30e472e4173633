// What the runner assumes of Deno's permissions, flags and module graph.

import { deepEqual, doesNotMatch, equal, match } from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../../engine/files/scratch.ts";
import { outputText } from "../../engine/run/output.ts";
import { FixtureBook } from "../support/book.ts";
import { runSource } from "../support/run.ts";
import { processesWith } from "../support/wait.ts";

for (
  const [source, cause] of [
    ['Deno.readTextFileSync("a.txt");', /^read/],
    ['Deno.writeTextFileSync("a.txt", "");', /^write/],
    ['Deno.env.get("COLOUR");', /^env access to "COLOUR"/],
    ['try { process.env.COLOUR; } catch { console.log("caught"); }', /^env/],
    ["new Deno.Command(Deno.execPath()).outputSync();", /^run/],
    ['// example: files\nDeno.readTextFileSync("../deno.json");', /^read/],
    ['// example: throws\nDeno.env.get("COLOUR");', /^env/],
  ]
) {
  Deno.test(`sandbox: ${JSON.stringify(source)} is denied`, async () => {
    const run = await runSource(source);
    equal(run.ending, "denied");
    match(run.cause, cause);
  });
}

Deno.test("sandbox: neither fetch nor import reaches a server", async () => {
  let requests = 0;
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => new Response(`${++requests}`),
  );
  const url = `http://127.0.0.1:${server.addr.port}/a.js`;
  equal((await runSource(`await fetch("${url}");`)).ending, "denied");
  match((await runSource(`import "${url}";`)).ending, /exit|denied/);
  equal(requests, 0);
});

Deno.test("sandbox: no import, static or not, reads a file outside the copy", async () => {
  using book = new FixtureBook({ "b.ts": 'console.log("leaked");' });
  const path = join(book.root, "b.ts");
  const url = pathToFileURL(path);
  const inData = encodeURIComponent(`import "${url}";`);
  for (
    const source of [
      `import "${url}";`,
      `import "${"../".repeat(20)}${path.slice(1)}";`,
      `import "data:text/javascript,${inData}";`,
      `await import("${url}");`,
      `await import(["${url}"].join());`,
    ]
  ) {
    const { ending, output } = await runSource(source);
    doesNotMatch(`${ending} ${outputText(output)}`, /^finished|leaked/, source);
  }
});

Deno.test("sandbox: no run leaves anything for the next", async () => {
  const source = `// example: files
    console.log([...Deno.readDirSync(".")].length, localStorage.length);
    Deno.writeTextFileSync("a.txt", ""); localStorage.setItem("a", "b");`;
  for (let n = 0; n < 2; n++) {
    equal(outputText((await runSource(source)).output), "0 0\n");
  }
});

Deno.test("sandbox: standard input is empty", async () => {
  const { output } = await runSource(
    "console.log(Deno.stdin.readSync(new Uint8Array(1)));",
  );
  equal(outputText(output), "null\n");
});

Deno.test("sandbox: only a benchmark has gc(), only legacy has old decorators", async () => {
  const source =
    `const spy = (...args) => console.log(typeof globalThis.gc, args.length);
    class A { @spy m() {} }`;
  const headers = ["", "// example: benchmark\n", "// example: legacy\n"];
  const runs = await Promise.all(
    headers.map((header) => runSource(header + source)),
  );
  deepEqual(runs.map(({ output }) => outputText(output)), [
    "undefined 2\n",
    "function 2\n",
    "undefined 3\n",
  ]);
});

for (
  const [ending, source, limits] of [
    ["timeout", 'Deno.addSignalListener("SIGTERM", () => {}); for (;;);', {
      seconds: 0.5,
    }],
    ["timeout", "setInterval(() => {}, 10);", { seconds: 0.5 }],
    ["flood", 'for (;;) console.log("x".repeat(999));', {}],
    ["flood", 'for (;;) console.error("x".repeat(999));', {}],
    ["heap", "const kept = []; for (;;) kept.push(new Array(1e5).fill(1.5));", {
      heapMiB: 64,
    }],
    ["exit", "Deno.exit(3);", {}],
    ["exit", 'console.error("error: Uncaught Error"); Deno.exit(1);', {}],
    ["uncaught", 'Promise.reject(new Error("late"));', {}],
  ]
) {
  Deno.test(`sandbox: ${JSON.stringify(source)} ends as ${ending}`, async () => {
    equal((await runSource(source, {}, limits)).ending, ending);
    deepEqual(processesWith(scratchFolder()), []);
  });
}

Deno.test("sandbox: Node's modules need no prefix, as in a plain deno run", async () => {
  const { output } = await runSource(
    'import { extname } from "path"; console.log(extname("a.ts"));',
  );
  equal(outputText(output), ".ts\n");
});
