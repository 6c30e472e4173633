// The picture of which function stands in for which, and the names in it.

import { deepEqual, equal } from "node:assert/strict";
import { follow } from "./follow.ts";

const WRAPPERS = `
  function logged(fn) { return function (...args) { return fn.apply(this, args); }; }
  const retry = (fn) => function wrapper(...args) { return fn.apply(this, args); };`;

const LEGACY = `
  function logged(target, key, descriptor) {
    const fn = descriptor.value;
    descriptor.value = function (...args) { return fn.apply(this, args); };
  }
  const retry = (target, key, { value }) =>
    ({ value(...args) { return value.apply(this, args); } });`;

const CART = `class Cart { @logged @retry add() {} }\nnew Cart().add();`;

/** The pictures of one call through both wrappers, and of the rest after it. */
function oneCall(at) {
  const picture = (a, b, c) =>
    `Cart.add → wrapper from ${at}logged${a} → wrapper from ${at}retry${b} → original Cart.add${c}`;
  return [
    picture(" ▶", "", ""),
    picture(" ▷", " ▶", ""),
    picture(" ▷", " ▷", " ▶"),
    picture(" ▷", " ▶", ""),
    picture(" ▶", "", ""),
    picture("", "", ""),
  ];
}

for (const [kind, decorators] of [["standard", WRAPPERS], ["legacy", LEGACY]]) {
  Deno.test(`the picture of ${kind} decorators grows, and marks the running link`, async () => {
    const legacy = kind === "legacy";
    const { pictures } = await follow(decorators + CART, { legacy });
    deepEqual(pictures, [
      "Cart.add → original Cart.add",
      "Cart.add → wrapper from @retry (new) → original Cart.add",
      "Cart.add → wrapper from @retry → original Cart.add",
      "Cart.add → wrapper from @logged (new) → wrapper from @retry → original Cart.add",
      "Cart.add → wrapper from @logged → wrapper from @retry → original Cart.add",
      ...oneCall("@"),
    ]);
  });
}

Deno.test("decorators that are applied by hand have the same picture", async () => {
  const { pictures } = await follow(`${WRAPPERS} class Cart { add() {} }
    Cart.prototype.add = logged(retry(Cart.prototype.add));
    new Cart().add();`);
  deepEqual(pictures.slice(-6), oneCall(""));
  deepEqual(pictures.slice(0, 2), [
    "original Cart.add",
    "wrapper from retry (new) → original Cart.add",
  ]);
});

function pictured(name, source, step, expected, options?) {
  Deno.test(name, async () => {
    equal((await follow(source, options)).picture(step), expected);
  });
}

pictured(
  "a method that is patched in place has a wrapper",
  `class Cart { add() {} }
  const { add } = Cart.prototype;
  Cart.prototype.add = function () { add.call(this); };
  new Cart().add();`,
  "original Cart.add is called",
  "Cart.add → wrapper from line 3 ▷ → original Cart.add ▶",
);

pictured(
  "a class decorator that wraps a method is named as the maker",
  `function traced(type) {
    const { add } = type.prototype;
    type.prototype.add = function () { add.call(this); };
  }
  @traced class Cart { add() {} }
  new Cart().add();`,
  "original Cart.add is called",
  "Cart.add → wrapper from @traced ▷ → original Cart.add ▶",
);

pictured(
  "a function that takes another's place without calling it is no wrapper",
  "let run = () => 1;\nrun();\nrun = () => 2;\nrun();",
  -1,
  "",
);

pictured(
  "a Proxy runs when its trap does",
  `const watch = (fn) => new Proxy(fn, { apply: (fn) => fn() });
  class Cart { @watch add() {} }
  new Cart().add();`,
  "original Cart.add is called",
  "Cart.add → Proxy from @watch ▷ → original Cart.add ▶",
);

pictured(
  "an object stands in for the function that its method calls",
  `class Counter { constructor(public fn) {} run() { this.fn(); } }
  const counter = new Counter(function ring() {});
  counter.run();`,
  "ring is called.",
  "counter → Counter A ▷ → ring ▶",
);

for (const legacy of [false, true]) {
  pictured(
    `a replaced class runs in its constructor, ${
      legacy ? "legacy" : "standard"
    }`,
    `const timed = (Base) => class extends Base { constructor() { super(); } };
    @timed class Cart { constructor() {} }
    new Cart();`,
    "new Cart is called",
    "Cart → class from @timed ▷ → original class Cart ▶",
    { legacy },
  );
}

pictured(
  "an accessor's setter has a picture of its own",
  `const clamp = ({ set }) => ({ set(n) { set.call(this, 0); } });
  class Amp { @clamp accessor volume = 1; }
  new Amp().volume = 5;`,
  "setter from @clamp is called",
  "Amp.volume → setter from @clamp ▶ → original set Amp.volume",
);

pictured(
  "a field's function is wrapped by the field's initializer",
  `const logged = () => (fn) => () => fn();
  class Button { @logged click = () => {}; }
  const button = new Button();
  button.click();`,
  "original Button.click is called",
  "button.click → wrapper from @logged ▷ → original Button.click ▶",
);

pictured(
  "a call that resumes is drawn in its own chain",
  `const waited = (fn) => async () => { await fn(); };
  const load = waited(async function read() { await 0; });
  const save = waited(function write() {});
  await Promise.all([load(), save()]);`,
  "read carries on",
  "load → wrapper from waited for load (paused) → read ▶",
);

Deno.test("two wrappers from one line each have one name, everywhere", async () => {
  const { steps, boxes } = await follow(
    `const trace = (label) => (method) => function () { method.call(this); };
    class Report { @trace("top") @trace("bottom") build() {} }
    new Report().build();`,
  );
  equal(
    steps.find((step) => step.startsWith("call: original")),
    'call: original Report.build 2 < wrapper from @trace("bottom") 1 < wrapper from @trace("top") 1 < main.ts 3',
  );
  deepEqual(boxes("original Report.build is called").slice(-3), [
    'wrapper from @trace("top") running: this = Report A',
    'wrapper from @trace("bottom") running: this = Report A',
    "original Report.build running:",
  ]);
});

// The instrumenter does not see into `eval`, as it does not into a package.
const PACKAGE = `const action = eval("(fn) => function () { fn.call(this); }");
  const observable = eval("() => ({ get: () => 2 })");
  class Basket { @observable accessor size = 1; @action add() {} @action empty() {} }
  const basket = new Basket();
  basket.add();`;

pictured(
  "an original is drawn under its wrapper from a package",
  PACKAGE,
  "original Basket.add is called",
  "Basket.add → wrapper from @action for Basket.add → original Basket.add ▶",
);

Deno.test("an accessor's storage is not shown behind a package's getter", async () => {
  const { sentences, at } = await follow(PACKAGE);
  equal(sentences[at("basket is")], "basket is Basket { size: getter }.");
});

pictured(
  "a wrapper is named after its decorator, and not after a callback of reduce",
  `const plusOne = (fn) => () => fn() + 1, timesTwo = (fn) => () => fn() * 2;
  const one = () => 1;
  const both = [plusOne, timesTwo].reduce((fn, decorate) => decorate(fn), one);`,
  -1,
  "both → wrapper from timesTwo → wrapper from plusOne → one",
);

Deno.test("a factory's decorator on a declare field replaces no function", async () => {
  const { pictures, phases } = await follow(
    `const onSet = (change) => (target, key) => {};
    const trimmed = onSet((text) => text.trim());
    class Customer { @trimmed declare email: string; }`,
    { legacy: true },
  );
  deepEqual(pictures, []);
  deepEqual(phases.filter((phase) => phase.startsWith("call")), []);
});

const DROPPED = "A.f → replacement from @swap → original A.f (dropped)";
const KEPT = "A.f → wrapper from @swap → original A.f";

for (
  const [how, decorator, expected, legacy] of [
    ["ignores the original", "(method) => () => 0", DROPPED],
    [
      "uses only the context and a helper",
      "(target, context) => function () { return label(context.name); }",
      DROPPED,
    ],
    [
      "is assigned to the descriptor",
      "(target, key, descriptor) => { descriptor.value = () => key; }",
      DROPPED,
      true,
    ],
    ["could call the original", "(method) => (go) => go && method()", KEPT],
    [
      "holds the original through other values",
      "(method) => { const all = [() => method()]; return (go) => go && all[0](); }",
      KEPT,
    ],
    [
      "holds a bound original",
      "(method) => { const bound = method.bind(null); return (go) => go && bound(); }",
      KEPT,
    ],
    [
      "finds the original on this",
      `(method, context) => {
        context.addInitializer(function () { this.old = method; });
        return function () { this.old(); };
      }`,
      KEPT,
    ],
  ]
) {
  pictured(
    `the picture of a replacement that ${how}`,
    `const label = (name) => name + " is off", swap = ${decorator};
    class A { @swap f() {} }
    new A().f();`,
    -1,
    expected,
    { legacy },
  );
}
