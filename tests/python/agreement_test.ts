// A Python example prints what `python FILE` does, or it is refused.

import { equal, match, rejects } from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../engine/base/limits.ts";
import { outputText } from "../../engine/run/output.ts";
import { pythonRunner } from "../../engine/run/python/runner.ts";
import { AGREEING } from "./agreeing.ts";
import { example } from "./support.ts";

const runner = pythonRunner();
Deno.test.afterAll(() => runner.close!());

const run = (...lines: string[]) =>
  runner.run(example(...lines), { ...DEFAULT_LIMITS, seconds: 120 });

Deno.test("asyncio, the stack, errors and the exit are as in CPython", async () => {
  equal(outputText((await run(AGREEING.source)).output), AGREEING.output);
});

Deno.test("recursion through C code reaches Python's own limit", async () => {
  const { output } = await run(
    "import functools",
    "endless = functools.cache(lambda n: endless(n + 1))",
    "endless(0)",
  );
  match(outputText(output), /repeated 996 more times]\nRecursionError/);
});

Deno.test("the example's sys.excepthook reports an uncaught error", async () => {
  const { output, ending } = await run(
    "import sys",
    "sys.excepthook = lambda kind, error, trace: print('hook:', error)",
    "1 / 0",
  );
  equal(outputText(output), "hook: division by zero\n");
  equal(ending, "uncaught");
});

for (
  const [statement, message] of [
    ["import threading; threading.Timer(0, print).start()", /no threads/],
    ["import multiprocessing; multiprocessing.Lock()", /no processes/],
    ["import zoneinfo; zoneinfo.ZoneInfo('Asia/Tokyo')", /no time zone data/],
    ["import sys as system; print(system.maxsize)", /sys\.maxsize .* 32 bits/],
    ["from signal import alarm", /signal\.alarm does not exist/],
    ["import js", /Cannot import "js"/],
  ] as const
) {
  Deno.test(`${statement} is refused, even if caught`, async () => {
    await rejects(run("try:", `    ${statement}`, "except Exception: pass"), {
      name: "ProblemError",
      message: new RegExp(`list\\.py:2: .*${message.source}`),
    });
  });
}
