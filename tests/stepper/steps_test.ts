// The steps that a recording holds, and what the view is given to say of them.

import { deepEqual, equal, ok } from "node:assert/strict";
import { MAX_STEPS } from "../../browser/stepper/recording.ts";
import { Timeline } from "../../browser/stepper/timeline.ts";
import {
  inBrief,
  narrate,
  order,
  situate,
} from "../../browser/stepper/wording.ts";
import { record } from "./support.ts";

async function follow(source, options?) {
  const recording = await record(source, options);
  const timeline = new Timeline(recording);
  const at = (index) => index < 0 ? timeline.steps.length + index : index;
  return {
    recording,
    timeline,
    /** Each step as "event value: stack". */
    steps: timeline.steps.map(({ event, value, stack }) =>
      `${event}${value ? ` ${inBrief(value)}` : ""}: ${
        stack.map(({ name, line }) => `${name} ${line}`).join(" < ")
      }`.trim()
    ),
    /** The boxes at a step, with the numbers that arrows join. */
    boxes: (index) =>
      timeline.scopesAt(at(index)).map(({ id, name, state, variables }) => {
        const held = variables.map(([key, value]) =>
          `${key} = ${shown(value, timeline)}`
        );
        const number = timeline.numbers.get(id);
        return `${number ? `#${number} ` : ""}${name} ${state}: ${
          held.join(", ")
        }`.trim();
      }),
    said: (index) => narrate(timeline, at(index), recording).join(""),
    /** What is said of the phase, each time that changes. */
    phases: timeline.phases
      .map((phase, i) =>
        phase ? `${phase}: ${situate(timeline, i).join("")}` : "none"
      )
      .filter((text, i, all) => text !== all[i - 1]),
  };
}

function shown(value, timeline) {
  const home = timeline.numbers.get(timeline.home(value.closure?.scope));
  if (home) return `→ #${home}`;
  const inner = value.entries?.filter(([, entry]) => entry.closure) ?? [];
  return inner.length > 0
    ? `{ ${
      inner.map(([k, v]) => `${k && `${k} `}${shown(v, timeline)}`).join(", ")
    } }`
    : inBrief(value);
}

Deno.test("each call of a counter's maker leaves a scope of its own", async () => {
  const { steps, boxes, said, phases, timeline } = await follow(
    `function makeCounter() {
    let count = 0;
    return () => ++count;
  }
  const a = makeCounter();
  const b = makeCounter();
  console.log(a());`,
  );
  deepEqual(steps, [
    "line: main.ts 5",
    "call: makeCounter 1 < main.ts 5",
    "line: makeCounter 2 < main.ts 5",
    "line: makeCounter 3 < main.ts 5",
    "return ƒ at line 3: makeCounter 3 < main.ts 5",
    "line: main.ts 6",
    "call: makeCounter 1 < main.ts 6",
    "line: makeCounter 2 < main.ts 6",
    "line: makeCounter 3 < main.ts 6",
    "return ƒ at line 3: makeCounter 3 < main.ts 6",
    "line: main.ts 7",
    "call: a 3 < main.ts 7",
    "return 1: a 3 < main.ts 7",
    "end:",
  ]);
  deepEqual(boxes(2), [
    "main.ts running: makeCounter = ƒ makeCounter",
    "#1 makeCounter running:",
  ]);
  deepEqual(boxes(-1), [
    "main.ts running: makeCounter = ƒ makeCounter, a = → #1, b = → #2",
    "#1 makeCounter kept: count = 1",
    "#2 makeCounter kept: count = 0",
  ]);
  equal(said(3), "count is 0. Line 3 runs next.");
  equal(
    said(4),
    "makeCounter returns ƒ at line 3. Its scope lives on in a closure.",
  );
  equal(
    said(11),
    "a is called. It gets a new scope inside scope 1, where it was made.",
  );
  equal(said(12), "a returns 1.");
  deepEqual(timeline.steps.slice(-2).map(({ printed }) => printed), [0, 1]);
  deepEqual(phases, ["none"]);
});

Deno.test("closures that share a variable point to one box, until none is left", async () => {
  const { boxes } = await follow(`function open() {
    let total = 0;
    return { add(n) { total += n; }, read: () => total };
  }
  let account = open();
  account.add(30);
  account = null;`);
  deepEqual(boxes(-2), [
    "main.ts running: open = ƒ open, account = { add → #1, read → #1 }",
    "#1 open kept: total = 30",
  ]);
  deepEqual(boxes(-1), ["main.ts running: open = ƒ open, account = null"]);
});

Deno.test("let gives each turn of a loop a box, and var does not", async () => {
  const loop = (word) =>
    follow(
      `const all = [];\nfor (${word} i = 0; i < 2; i++) all.push(() => i);`,
    );
  deepEqual((await loop("let")).boxes(-1), [
    "main.ts running: all = { → #1, → #2 }",
    "#1 2 kept: i = 0",
    "#2 2 kept: i = 1",
  ]);
  deepEqual((await loop("var")).boxes(-1), [
    "main.ts running: all = { ƒ at line 2, ƒ at line 2 }, i = 2",
  ]);
});

Deno.test("a factory that is applied by hand has its three layers named", async () => {
  const { steps, phases, boxes } = await follow(`const times = (n) =>
    (fn) =>
      (x) => n * fn(x);
  const triple = times(3);
  const f = triple(Math.abs);
  f(-2);`);
  deepEqual(steps, [
    "line: main.ts 1",
    "line: main.ts 4",
    "call: times 1 < main.ts 4",
    "return ƒ at line 2: times 2 < main.ts 4",
    "line: main.ts 5",
    "call: triple 2 < main.ts 5",
    "return ƒ at line 3: triple 3 < main.ts 5",
    "line: main.ts 6",
    "call: f 3 < main.ts 6",
    "return 6: f 3 < main.ts 6",
    "end:",
  ]);
  deepEqual(phases.filter((phase) => phase !== "none"), [
    "decoration: in the factory times",
    "decoration: in the decorator triple",
    "call: in the wrapper f",
  ]);
  deepEqual(boxes(8).slice(1), [
    "#1 times kept: n = 3",
    "#2 triple kept: fn = ƒ abs",
    "f running: x = -2",
  ]);
});

Deno.test("a stack of two is evaluated downwards and applied upwards", async () => {
  const { steps, phases, boxes, timeline } = await follow(
    `const half = (price) => () => price() / 2;
  const off = (n) => (price) => () => price() - n;
  class Ticket {
    @off(10)
    @half
    price() { return 100; }
  }
  new Ticket().price();`,
  );
  deepEqual(steps.slice(2), [
    "line: main.ts 3",
    "evaluate: @off(10) 4 < main.ts 3",
    "call: off 2 < @off(10) 4 < main.ts 3",
    "return ƒ at line 2: off 2 < @off(10) 4 < main.ts 3",
    "evaluate: @half 5 < main.ts 3",
    "apply: @half 5 < main.ts 3",
    "call: half 1 < @half 5 < main.ts 3",
    "return ƒ at line 1: half 1 < @half 5 < main.ts 3",
    "applied ƒ at line 1: @half 5 < main.ts 3",
    "apply: @off(10) 4 < main.ts 3",
    "call: decorator 2 < @off(10) 4 < main.ts 3",
    "return ƒ at line 2: decorator 2 < @off(10) 4 < main.ts 3",
    "applied ƒ at line 2: @off(10) 4 < main.ts 3",
    "line: main.ts 8",
    "call: price 2 < main.ts 8",
    "call: price 1 < price 2 < main.ts 8",
    "call: Ticket.price 6 < price 1 < price 2 < main.ts 8",
    "line: Ticket.price 6 < price 1 < price 2 < main.ts 8",
    "return 100: Ticket.price 6 < price 1 < price 2 < main.ts 8",
    "return 50: price 1 < price 2 < main.ts 8",
    "return 40: price 2 < main.ts 8",
    "end:",
  ]);
  deepEqual(phases.slice(1, 7), [
    "decoration: evaluating @off(10) for price",
    "decoration: evaluating @half for price",
    "decoration: applying @half to price",
    "decoration: applying @off(10) to price",
    "none",
    "call: in the wrapper price",
  ]);
  deepEqual(timeline.progressAt(steps.length).map(order), [
    "evaluated 1st, applied 2nd",
    "evaluated 2nd, applied 1st",
  ]);
  // Only the compiler's helper holds the first decorator at this step.
  deepEqual(boxes(6).slice(1), ["#1 off kept: n = 10"]);
  deepEqual(boxes(-1), [
    "main.ts running: half = ƒ half, off = ƒ off, Ticket = { price → #3 }",
    "#1 off kept: n = 10",
    "#2 half kept: price = ƒ price",
    "#3 decorator kept: price = → #2",
  ]);
});

Deno.test("a helper that a wrapper hands a callback to is no decorator", async () => {
  const { phases } = await follow(`const listen = (callback) => () => {};
  const watch = (fn) => async () => {
    { const id = 1; await Promise.resolve().then(() => listen(fn)); }
    listen(fn);
  };
  await watch(Math.abs)();`);
  deepEqual(phases.filter((phase) => phase.startsWith("decoration")), [
    "decoration: in the decorator watch",
  ]);
});

Deno.test("a field's initializer runs at call time, and is no wrapper", async () => {
  const { phases } = await follow(`const twice = () => (initial) => 2 * initial;
  class Cart { @twice size = 1; }
  new Cart();`);
  deepEqual(phases.slice(-4), [
    "decoration: applying @twice to size",
    "none",
    "call: ",
    "none",
  ]);
});

Deno.test("legacy decorators are followed in their own order", async () => {
  const { phases } = await follow(
    `const mark = () => {};
    @mark class Cart { @mark add(@mark item) {} }`,
    { legacy: true },
  );
  deepEqual(phases.slice(1, -1), [
    "decoration: evaluating @mark for add",
    "decoration: evaluating @mark for item",
    "decoration: applying @mark to item",
    "decoration: applying @mark to add",
    "decoration: evaluating @mark for Cart",
    "decoration: applying @mark to Cart",
  ]);
});

Deno.test("an await takes a call off the stack, and its scope waits", async () => {
  const { steps, boxes } = await follow(`async function load(id) {
    const row = await id;
    return row + 1;
  }
  const pending = load(7);
  await pending;`);
  deepEqual(steps, [
    "line: main.ts 5",
    "call: load 1 < main.ts 5",
    "line: load 2 < main.ts 5",
    "await 7: load 2 < main.ts 5",
    "line: main.ts 6",
    "await Promise: main.ts 6",
    "resume 7: load 2",
    "line: load 3",
    "return 8: load 3",
    "resume 8: main.ts 6",
    "end:",
  ]);
  equal(boxes(4)[1], "load paused: id = 7");
  equal(boxes(7)[1], "load running: id = 7, row = 7");
});

Deno.test("a throw ends each call up to the catch, and an uncaught one the run", async () => {
  const { steps, boxes, said } = await follow(`function check() {
    throw new RangeError("low");
  }
  const pay = () => check();
  try { pay(); } catch (error) {
    null.retry;
  }`);
  deepEqual(steps.slice(1), [
    "line: main.ts 5",
    "call: pay 4 < main.ts 5",
    "call: check 1 < pay 4 < main.ts 5",
    "line: check 2 < pay 4 < main.ts 5",
    'throw RangeError { "low" }: check 2 < pay 4 < main.ts 5',
    'unwind RangeError { "low" }: check 2 < pay 4 < main.ts 5',
    'unwind RangeError { "low" }: pay 4 < main.ts 5',
    "line: main.ts 6",
    "end: main.ts 6",
  ]);
  equal(boxes(-1)[1], '5 running: error = RangeError { "low" }');
  equal(said(-1), "Uncaught.");
});

Deno.test("a rejected await and a generator come back to the stack", async () => {
  const { steps } = await follow(`function* ids() { yield 1; }
  const [id] = ids();
  async function load() {
    try { await Promise.reject(); } catch { return id; }
  }
  await load();`);
  deepEqual(steps.filter((step) => !step.startsWith("line")), [
    "call: ids 1 < main.ts 2",
    "yield 1: ids 1 < main.ts 2",
    "return undefined: ids 1 < main.ts 2",
    "call: load 3 < main.ts 6",
    "await Promise: load 4 < main.ts 6",
    "await Promise: main.ts 6",
    "return 1: load 4",
    "resume 1: main.ts 6",
    "end:",
  ]);
});

Deno.test("steps go into a helper", async () => {
  const { said, timeline } = await follow(
    `import { tax } from "./helper.ts";\ntax(5);`,
    {
      helper: "export function tax(n) {\n  return n / 5;\n}",
    },
  );
  equal(said(2), "Line 2 of helper.ts runs next.");
  deepEqual(timeline.steps[2].stack.map(({ file }) => file), [
    "helper.ts",
    "main.ts",
  ]);
});

Deno.test("values are shown with private fields and contents, to a limit", async () => {
  const { timeline } = await follow(`class Account { user = "Ada"; #pin = 12n; }
  const ada = new Account();
  const counts = new WeakMap([[ada, 2]]);
  const prices = new Map([["tea", new Set([-0])]]);
  const loop = { get due() { return 1; } }; loop.self = loop;
  const long = Array(1e6).fill("x".repeat(61));`);
  const values = Object.fromEntries(timeline.steps.at(-1).scopes[0].variables);
  deepEqual(
    ["ada", "counts", "prices", "loop"].map((name) => inBrief(values[name])),
    [
      'Account { user: "Ada", #pin: 12n }',
      'WeakMap { Account {"Ada"}: 2 }',
      'Map { "tea": Set { … } }',
      "{ due: getter, self: { … } }",
    ],
  );
  ok(values.long.cut);
  equal(values.long.entries.length, 8);
  equal(values.long.entries[0][1].text, `"${"x".repeat(60)}…"`);
});

Deno.test("a recording stops at its limit, and says so once", async () => {
  for (
    const source of [
      "for (let i = 0; i < 5000; i++);",
      "const down = (n) => n && down(n - 1); down(1200);",
    ]
  ) {
    const { steps, full } = await record(source);
    deepEqual([steps.length, full], [MAX_STEPS, 1]);
    ok(
      steps.every(({ stack, scopes }) =>
        stack.length <= 20 && scopes.length <= 40
      ),
    );
  }
});
