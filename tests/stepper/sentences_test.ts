// What each step says has just happened.

import { deepEqual, equal } from "node:assert/strict";
import { follow } from "./follow.ts";

/** The sentences between the first step and the last. */
function says(name, source, expected, options?) {
  Deno.test(name, async () => {
    deepEqual((await follow(source, options)).sentences.slice(1, -1), expected);
  });
}

says(
  "a statement's step tells what the statement did",
  `let total = 1, items = [];
  total += 2;
  total = 3;
  items.push("tea");
  items.unshift("jam");
  const prices = new Map();
  prices.set("tea", 4);
  Math.max(1, 2);
  console.log("total:", total);
  { const total = 0; }`,
  [
    "total is 1. items is [].",
    "total is now 3.",
    "3 is assigned to total.",
    '"tea" is added to items.',
    'items is now ["jam", "tea"].',
    "prices is Map.",
    'prices now has 4 under the key "tea".',
    "Math.max(1, 2) gives 2, and that result is not used.",
    "The program prints total: 3.",
    "total is 0. This variable hides an outer total.",
  ],
);

says(
  "a branch and a loop tell which way they went",
  `for (const n of [0, 1, 2]) {
    if (n) break;
    else continue;
  }
  switch ("b") { case "a": console.log("a"); }`,
  [
    "The loop begins a turn, in a new scope with n = 0.",
    "n is 0, so the if branch is skipped.",
    "continue skips the rest of this turn.",
    "The loop begins a turn, in a new scope with n = 1.",
    "n is 1, so the if branch runs.",
    "break skips the rest of its loop or block.",
    "The loop is over.",
    'The switch looks for the case of "b".',
  ],
);

says(
  "a constructor makes an object, and does not return undefined",
  `class Box { constructor(public size: number) {} }
  class Crate extends Box { constructor() { super(9); } }
  function Old() { this.n = 1; }
  new Box(2), new Crate(), new Old();`,
  [
    "The class Box is defined.",
    "The class Crate is defined.",
    "new Box is called with size = 2.",
    "new Box has made Box A { size: 2 }.",
    "new Crate is called.",
    "new Box is called with size = 9.",
    "The constructor of Box finishes with Crate B { size: 9 }.",
    "super(…) has run.",
    "new Crate has made Crate B { size: 9 }.",
    "new Old is called.",
    "this.n is now 1.",
    "new Old has made Old C { n: 1 }.",
    "new Box(2), new Crate(), new Old() has run.",
  ],
);

says(
  "a setter, a generator and an async function each end in their own way",
  `const dial = { set level(n) {} };
  dial.level = 3;
  function* ids() { yield 1; }
  const [id] = ids();
  const fail = async () => { throw 0; };
  try { await fail(); } catch { await (async () => id)(); }`,
  [
    "dial is { level: setter }.",
    "set level is called with n = 3.",
    "set level has finished.",
    "3 is assigned to dial.level.",
    "ids starts.",
    "ids yields 1, and is paused.",
    "ids has finished, and yields no more.",
    "id is 1.",
    "fail holds a function.",
    "fail is called.",
    "Line 5 throws 0.",
    "0 ends the call of fail, and rejects its promise.",
    "main.ts awaits Promise, and leaves the stack for now.",
    "The catch block takes the error.",
    "anonymous (main.ts:6) is called.",
    "anonymous (main.ts:6) returns 1, which resolves its promise.",
    "main.ts awaits Promise, and leaves the stack for now.",
    "main.ts carries on with 1.",
  ],
);

says(
  "an alias is told from an equal copy",
  `const a = { n: 1 }; const b = a; const c = { n: 1 };
  function f() {} const g = f;
  b.n = 2; c.n = 2;`,
  [
    "a is { n: 1 }.",
    "b is the same object as a.",
    "c is { n: 1 }.",
    "g is the same function as f.",
    "a.n is now 2.",
    "c.n is now 2.",
  ],
);

says(
  "an error that the engine throws is placed on its line",
  "const none = null;\n\nnone();",
  [
    "none is null.",
    'Nothing catches TypeError { "none is not a function" }, so line 3 ends the program.',
  ],
);

Deno.test("a legacy decorator's target is shown as a prototype", async () => {
  const { sentences, at } = await follow(
    `function mark(target, key) {}\nclass Calc { @mark add() {} }`,
    { legacy: true },
  );
  equal(
    sentences[at("mark is called")],
    'mark is called with target = Calc.prototype, key = "add".',
  );
});

says(
  "yield* passes on each value, and a generator is called one",
  `function* inner() { yield 5; }
  function* outer() { yield* inner(); yield* [7, 8]; }
  const numbers = outer();
  const all = [...numbers];`,
  [
    "numbers is Generator.",
    "outer starts.",
    "outer will yield each value of Generator in turn.",
    "inner starts.",
    "inner yields 5, and is paused.",
    "outer passes on 5, and is paused.",
    "inner carries on with undefined.",
    "inner has finished, and yields no more.",
    "outer carries on with undefined.",
    "outer will yield each value of [7, 8] in turn.",
    "outer carries on with undefined.",
    "outer has finished, and yields no more.",
    "all is [5, 7, 8].",
  ],
);

Deno.test("yield* passes on the values of its own operand only", async () => {
  const { steps } = await follow(
    `const tree = { *[Symbol.iterator]() { yield 1; } };
    async function* rows() { await 0; yield 2; }
    async function* report() { yield* tree; yield* rows(); }
    async function* top() { yield* report(); }
    await Array.fromAsync(top());
    function* listed() { yield* [3]; }
    function* other() { yield 4; }
    listed().next(), other().next();`,
  );
  deepEqual(steps.filter((step) => /^(yield|pass)/.test(step)), [
    "yield 1: [Symbol.iterator] 1 < report 3 < top 4 < main.ts 5",
    "pass 1: report 3 < top 4 < main.ts 5",
    "pass 1: top 4 < main.ts 5",
    "yield 2: rows 2 < report 3 < top 4",
    "pass 2: report 3 < top 4",
    "pass 2: top 4",
    "yield 4: other 7 < main.ts 8",
  ]);
});

says(
  "an object that is not empty is not drawn as {}",
  `const keys = new Map().keys(), rows = (async function* () {})();
  const tagged = { [Symbol("role")]: "admin" };`,
  [
    "keys is Map Iterator. rows is AsyncGenerator.",
    'tagged is { Symbol(role): "admin" }.',
  ],
);

Deno.test("a class or its prototype gets a getter and a setter", async () => {
  const { sentences } = await follow(
    `const both = (target, key) => { Object.defineProperty(target, key, { get() {}, set(v) {} }); };
    const fixed = (type) => { Object.defineProperty(type, "size", { get() {} }); };
    @fixed class Calc { @both declare name: string; }`,
    { legacy: true },
  );
  deepEqual(sentences.filter((text) => / gets |^@\w+ is applied/.test(text)), [
    "@both is applied to Calc.name.",
    "Calc.prototype gets a getter and a setter for name.",
    "@fixed is applied to class Calc.",
    "Calc gets a getter for size.",
  ]);
});
