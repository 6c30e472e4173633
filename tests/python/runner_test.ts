// One runner serves the whole file, so that Python starts once. The tests that
// follow a stopped or crashed example also show that the runner survives it.

import { deepEqual, equal, match, notEqual, rejects } from "node:assert/strict";
import { join } from "node:path";
import { DEFAULT_LIMITS } from "../../engine/base/limits.ts";
import { scratchFolder } from "../../engine/files/scratch.ts";
import { markedText, outputText } from "../../engine/run/output.ts";
import { pythonRunner } from "../../engine/run/python/runner.ts";
import { example, PATH, untilRunning } from "./support.ts";

const runner = pythonRunner();
Deno.test.afterAll(() => runner.close!());

const LIMITS = { ...DEFAULT_LIMITS, seconds: 120 };
const run = (...lines: string[]) => runner.run(example(...lines), LIMITS);

Deno.test("output keeps its order, and names what really ran", async () => {
  const { output, ending, command, runtime } = await run(
    "import atexit, platform, sys",
    "atexit.register(print, 'at exit')",
    "print('one', file=sys.stderr)",
    "print('two', end='')",
    "print('three', file=sys.stderr)",
    "sys.stdout.buffer.write(b'\\xe2\\x82')",
    "sys.stdout.buffer.write(b'\\xac \\xff\\n')",
    "print(__name__, repr(sys.stdin.read()))",
    "print('Python', platform.python_version())",
  );
  equal(ending, "finished");
  equal(command, `python "${PATH}"`);
  deepEqual(output, [
    { stream: "stderr", text: "one\n" },
    { stream: "stdout", text: "two" },
    { stream: "stderr", text: "three\n" },
    {
      stream: "stdout",
      text: `€ \ufffd\n__main__ ''\n${
        /^Python \S+(?= on Pyodide \d)/.exec(runtime)
      }\nat exit\n`,
    },
  ]);
});

Deno.test("a traceback shows only the example's own frames", async () => {
  const { output, ending } = await run(
    "import json",
    "def load(text):",
    "    return json.loads(text)",
    "try:",
    "    load('{')",
    "except ValueError as error:",
    "    raise RuntimeError('Bad price list') from error",
  );
  const text = markedText(output);
  equal(ending, "uncaught");
  deepEqual(text.match(/File .*/g), [
    `File "${PATH}", line 5, in <module>`,
    `File "${PATH}", line 3, in load`,
    `File "${PATH}", line 7, in <module>`,
  ]);
  match(text, /return json\.loads\(text\)/);
  match(text, /\[stderr\] RuntimeError: Bad price list\n$/);
});

Deno.test("a syntax error is uncaught, with its line", async () => {
  const { output, ending } = await run("pass", "def total(:");
  equal(ending, "uncaught");
  match(outputText(output), /^ +File ".*", line 2\n[^]*SyntaxError/);
});

const ENDINGS = [
  ["import sys; sys.exit()", "finished"],
  ["import sys; sys.exit(3)", "exit", /^code 3$/],
  ["import os; os.abort()", "exit", /crash/],
  ["import asyncio; asyncio.run(asyncio.Event().wait())", "exit", /never/],
  ["while True: print('x' * 4096)", "flood"],
  ["open('prices.txt', 'w')", "denied", /^write access to "prices.txt"$/],
  ["import os; os.system('true')", "denied", /^run access/],
] as const;

for (const [source, expected, expectedCause = /^$/] of ENDINGS) {
  Deno.test(`${source} ends as "${expected}"`, async () => {
    const { ending, cause = "" } = await run(source);
    equal(ending, expected);
    match(cause, expectedCause);
  });
}

Deno.test("an endless loop is stopped", async () => {
  const limits = { ...LIMITS, seconds: 0.2 };
  const { ending } = await runner.run(example("while True: pass"), limits);
  equal(ending, "timeout");
});

Deno.test("memory is limited", async () => {
  const { ending, output } = await runner.run(
    example(
      "print(len(bytearray(4 << 20)) >> 20)",
      "kept = bytearray(100 << 20)",
    ),
    { ...LIMITS, heapMiB: 64 },
  );
  equal(outputText(output), "4\n");
  equal(ending, "heap");
});

Deno.test("the host's files, environment and servers are out of reach", async () => {
  const file = join(scratchFolder(), "prices.txt");
  Deno.writeTextFileSync(file, "12");
  Deno.env.set("UNWRAPPED_TEST_PRICE", "12");
  using server = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { output, ending, cause } = await run(
    "import os, socket, sys",
    `print(os.path.exists(${JSON.stringify(file)}))`,
    "print(os.environ.get('UNWRAPPED_TEST_PRICE'), 'js' in sys.modules)",
    "try:",
    `    socket.socket().connect(('127.0.0.1', ${server.addr.port}))`,
    "except BaseException:",
    "    print('caught')",
  );
  Deno.env.delete("UNWRAPPED_TEST_PRICE");
  equal(outputText(output), "False\nNone False\n");
  equal(ending, "denied");
  match(cause!, /^net access/);
});

Deno.test("nothing that an example changes reaches another", async () => {
  const meddler = () =>
    run(
      "# example: files",
      "import builtins, functools, os, random, sys",
      "print('leak' in globals(), hasattr(builtins, 'leak'), 'leak' in sys.modules)",
      "print(hasattr(functools, 'leak'), 'leak' in os.environ)",
      "print(os.listdir(), os.listdir('/tmp'))",
      "leak = builtins.leak = functools.leak = os.environ['leak'] = 'x'",
      "sys.modules['leak'] = sys",
      "for path in 'leak', '/tmp/leak':",
      "    with open(path, 'w') as file: file.write('kept')",
      "print(open('leak').read())",
      "print(hash('price'))",
      "print(random.random())",
    ).then(({ output }) => outputText(output).trimEnd().split("\n"));

  const first = await meddler();
  deepEqual(first.slice(0, 4), [
    "False False False",
    "False False",
    "[] []",
    "kept",
  ]);
  for (const other of await Promise.all([meddler(), meddler()])) {
    deepEqual(other.slice(0, -1), first.slice(0, -1));
    notEqual(other.at(-1), first.at(-1));
  }
});

Deno.test("importing a neighbour is explained, even under throws", async () => {
  await rejects(run("# example: throws", "import os", "import helpers"), {
    name: "ProblemError",
    message: /price list\.py:3: Cannot import "helpers"\.\n.*standard library/,
  });
});

for (const word of ["type-error", "legacy", "differs"]) {
  Deno.test(`"${word}" is refused for Python`, async () => {
    await rejects(run(`# example: ${word}`), {
      name: "ProblemError",
      message: new RegExp(`py:1: "${word}" does not apply to Python`),
    });
  });
}

Deno.test({
  name: "close() ends a running example, and the runner works again",
  // It looks for the process with `ps`.
  ignore: Deno.build.os === "windows",
  async fn() {
    const stopped = rejects(run("while True: pass"), { name: "AbortError" });
    await untilRunning(scratchFolder(), true);
    runner.close!();
    await stopped;
    await untilRunning(scratchFolder(), false);
    const { output } = await run("print(6 * 7)");
    equal(outputText(output), "42\n");
  },
});
