// The runner on a machine that is not ours, and in a build that dies.

import { deepEqual, equal } from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { memoryLimit } from "../../engine/run/memory.ts";
import { FixtureBook, outcomeOf, startDeno } from "../support/book.ts";
import { runSource } from "../support/run.ts";
import { eventually, processesWith, Service } from "../support/wait.ts";

const isWindows = Deno.build.os === "windows";

function startBuild(book, temporary, ...paths) {
  const TMPDIR = join(book.outside, temporary);
  Deno.mkdirSync(TMPDIR);
  return startDeno(
    [
      "run",
      "-A",
      "--preload=./tests/run/report_writes.ts",
      "tests/run/outcomes.ts",
      ...paths.map((path) => join(book.root, path)),
    ],
    { TMPDIR, TEMP: TMPDIR, TMP: TMPDIR },
  );
}

Deno.test("the temporary folder's name changes nothing", async () => {
  using book = new FixtureBook({
    "a b.js": `// example: throws, files
import "./é.js";
console.error(import.meta.url, Deno.cwd(), new Error("x").stack);
throw new Error("y");`,
    "é.js": "console.log(new Error('z').stack, import.meta.filename);",
  });
  const [plain, ...odd] = await Promise.all(
    ["plain", "JOHN~1", "John Smith", "Zoë (a, b) [1] 100% #^&'"].map(
      async (name) =>
        JSON.parse((await outcomeOf(startBuild(book, name, "a b.js"))).stdout),
    ),
  );
  equal(
    plain[0].output,
    `Error: z
    at é.js:1:13 é.js
a b.js . Error: x
    at a b.js:3:44
error: Uncaught (in promise) Error: y
throw new Error("y");
      ^
    at a b.js:4:7
`,
  );
  for (const outcome of odd) deepEqual(outcome, plain);
});

Deno.test("the next process removes a killed one's temporary folder, and no other", async () => {
  using book = new FixtureBook({ "unwrapped-editor/kept": "" });
  const start = async () => {
    const scratch = import.meta.resolve("../../engine/files/scratch.ts");
    const code = `import { scratchFolder } from "${scratch}";
      console.log(scratchFolder()); setInterval(() => {}, 1e6);`;
    const child = startDeno(["eval", code], { TMPDIR: book.root });
    const { value } = await child.stdout.getReader().read();
    return { child, folder: new TextDecoder().decode(value).trim() };
  };
  const kill = ({ child }) => (child.kill("SIGKILL"), child.status);
  const [living, killed] = [await start(), await start()];
  await kill(killed);
  const next = await start();
  const left = readdirSync(book.root).map((name) => join(book.root, name));
  await Promise.all([kill(living), kill(next)]);
  deepEqual(
    left.sort(),
    [living.folder, next.folder, join(book.root, "unwrapped-editor")].sort(),
  );
});

Deno.test("an example does not outlive a build that is killed", async () => {
  using book = new FixtureBook({ "loop.js": "for (;;);" });
  const build = startBuild(book, "temporary", "loop.js");
  const output = new Service(build);
  const examples = () =>
    processesWith(join(book.outside, "temporary"), "loop.js");
  const pid = await eventually("the example to start", () => examples()[0]);
  await output.printed(new RegExp(`^written:.*\\b${pid}\\b`, "m"));
  build.kill("SIGKILL");
  await build.status;
  await eventually("the example to end", () => examples().length === 0);
});

Deno.test({
  name:
    "an example that fills ArrayBuffers is stopped (not on Windows, which does not tell)",
  ignore: isWindows,
  async fn() {
    // It holds more than the limit until the runner's next poll, however late.
    const source = `
      const kept = new Uint8Array(${memoryLimit(16)} * 2 ** 20).fill(1);
      setInterval(() => kept.length, 1e6);`;
    const { ending } = await runSource(source, {}, { heapMiB: 16 });
    equal(ending, "heap");
  },
});

Deno.test("the script for Windows makes another time zone read as UTC", async () => {
  using book = new FixtureBook({
    "dates.js": `class Day extends Date {}
      const changed = new Date(0);
      changed.setHours(23);
      for (const date of [
        changed, new Date(2026, 2, 29, 1, 30), new Day(2026, 0), new Date(NaN),
        ...["2026-03-29", "2026-03-29T01:30", "2026-03-29T01:30:00.5+02:00", "2026-03-29 01:30",
          "2026-03-29T01:30Z", "March 29, 2026", "29 Mar 2026 01:30 EST"].map((text) => new Date(text)),
      ]) {
        console.log(date, \`\${date}\`, date.getDay(), date.getHours(), date.getTimezoneOffset(),
          date.toDateString(), date.toLocaleString("en"), date instanceof Date, date.constructor === Date);
      }
      console.log(Intl.DateTimeFormat("en", { timeStyle: "long" }).format(0),
        new Date(0).toLocaleTimeString("en", { timeZone: "Asia/Tokyo" }),
        Temporal.Now.timeZoneId(), Temporal.Now.zonedDateTimeISO().offset);`,
  });
  const print = async (TZ, ...flags) =>
    await outcomeOf(
      startDeno(["run", "--no-config", ...flags, join(book.root, "dates.js")], {
        TZ,
      }),
    );
  const [real, made] = await Promise.all([
    print("UTC"),
    print("America/St_Johns", "--preload=./engine/run/utc.ts"),
  ]);
  equal(real.code, 0, real.stderr);
  equal(made.stdout, real.stdout);
});
