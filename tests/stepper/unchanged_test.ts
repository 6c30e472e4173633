// Recording must not change the program. Each one here prints what it could
// notice, and has to print that with the recorder and without it.

import { deepEqual } from "node:assert/strict";
import { printed } from "./support.ts";

function unchanged(name, source, expected, options = {}) {
  Deno.test(`recording ${name}`, async () => {
    deepEqual(await printed(source, options, false), expected);
    deepEqual(await printed(source, options, true), expected);
  });
}

unchanged(
  "calls no getter, no conversion and no Proxy trap",
  `const seen = [];
  const spy = (name) => ({ get() { seen.push(name); } });
  const traps = new Proxy({}, { get: (_, trap) => void seen.push(trap) });
  const proxies = [{}, [], () => {}, class {}, new Map()].map((t) => new Proxy(t, traps));
  const { proxy, revoke } = Proxy.revocable({}, traps);
  const heir = Object.create(proxy);
  const keyed = new Map([[proxy, 1], [heir, 2]]);
  const weak = new WeakMap([[proxy, 1]]);
  const odd = Object.setPrototypeOf({}, { constructor: proxies[3] });
  const object = Object.defineProperties({}, Object.fromEntries(
    ["a", "toString", "toJSON", "then", "constructor", Symbol.toStringTag]
      .map((key) => [key, { ...spy(key), enumerable: true }])));
  const list = Object.defineProperty([1], 0, spy("element"));
  const error = Object.defineProperties(new Error(), { message: spy("message"), name: spy("name") });
  class Named { static get name() { seen.push("class name"); } #a = 1; }
  class Sized extends Map { entries() { seen.push("entries"); } get size() { seen.push("size"); } }
  const instances = [new Named(), new Sized(), Object.create(Map.prototype)];
  const pass = (value) => value;
  pass(proxy); pass(object);
  revoke();
  console.log(seen.length, Proxy.name, Proxy.length, Proxy.revocable.name);`,
  ["0 Proxy 2 revocable"],
);

unchanged(
  "keeps each function's name and length",
  `const key = "computed";
  const arrow = (a, b = 1) => {}, typed = ((a, b) => {}) as unknown, own = function inner(...rest) {};
  let assigned, lazy; assigned = function (this: unknown, a) {}; lazy ??= () => {};
  const { fallback = () => {} } = {};
  const object = { plain: () => {}, [key]: () => {}, 1e3: () => {}, method(a) {}, klass: class {} };
  object.later = () => {};
  class Box { field = () => {}; static #hidden = () => {}; static hidden = Box.#hidden; }
  namespace Space { export const inside = () => {}; }
  const given = ((fn = () => {}) => fn)();
  const all = [arrow, typed, own, assigned, lazy, fallback, ...Object.values(object),
    new Box().field, Box.hidden, Space.inside, given, (0, () => {})];
  console.log(all.map((fn) => fn.name + "/" + fn.length).join(" "));
  console.log(Reflect.ownKeys(arrow).join(), Object.getOwnPropertyDescriptor(arrow, "name").writable);`,
  [
    "arrow/1 typed/2 inner/0 assigned/1 lazy/0 fallback/0 1000/0 plain/0 computed/0 method/1 klass/0 /0 field/0 #hidden/0 /0 fn/0 /0",
    "length,name false",
  ],
);

unchanged(
  "keeps the order of microtasks",
  `const log = [];
  let ticks = Promise.resolve();
  for (let i = 0; i < 9; i++) ticks = ticks.then(() => log.push(i));
  async function* bare() { return; }
  async function* valued() { return undefined; }
  const thenable = { get then() { log.push("then"); return (go) => go(); } };
  bare().next().then(() => log.push("bare"));
  valued().next().then(() => log.push("valued"));
  (async () => Promise.resolve())().then(() => log.push("returned"));
  (async () => { await thenable; log.push("awaited"); })();
  (async () => { for await (const x of [1]) log.push("turn"); })();
  await ticks;
  console.log(log.join(" "));`,
  ["then 0 bare 1 valued awaited turn 2 returned 3 4 5 6 7 8"],
);

unchanged(
  "keeps the dead zone, hoisting and each turn's own variable",
  `const attempt = (fn) => { try { return fn(); } catch (error) { return error.name; } };
  console.log(attempt(() => late), early, hoisted());
  let late = 1; var early = 2;
  function hoisted() { return inner(); function inner() { return typeof v; var v = 1; } }
  const turns = [];
  outer: for (let i = 0; i < 3; i++) for (const j of [1, 2]) { turns.push(() => i); continue outer; }
  for (const i of [7]) { const i = 8; turns.push(() => i); }
  switch (late) { case 1: let own = 9; default: turns.push(() => own); }
  if (!late) turns.pop(); else if (early) do turns.push(() => 10); while (false);
  console.log(turns.map((turn) => turn()).join());`,
  ["ReferenceError undefined undefined", "0,1,2,8,9,10"],
);

unchanged(
  "keeps this, arguments, super, finally and disposal",
  `class Base { constructor(readonly a: number) { console.log(new.target.name, this.a); } }
  class Derived extends Base {
    c = 3;
    constructor(private b: number) { const a = b - 1; super(a); console.log(this.b, this.c); }
  }
  new Derived(2);
  function overloaded(a: string): string;
  function overloaded() { try { return "try"; } finally { return [this, arguments.length]; } }
  console.log(overloaded.call(5, 1, 2).join());
  function held() { using _ = { [Symbol.dispose]() { console.log("disposed"); } }; return console.log("used"); }
  held();
  declare const absent: number;
  enum Size { Small = 4 }
  console.log(new function () { this.n = Size.Small; }().n);
  throw new RangeError("last");`,
  ["Derived 1", "2 3", "5,2", "used", "disposed", "4", "RangeError: last"],
);

unchanged(
  "keeps what a standard decorator is given",
  `const registry = { tag: "registry", add(value, { kind, name }) { console.log(this.tag, kind, name, value?.name, arguments.length); } };
  function loose(this: unknown) { console.log(this); }
  let late;
  const replace = (Base) => class Replaced extends Base {};
  @replace @registry.add class Cart {
    @(registry.add) @loose total() {}
    @registry.add static #count = () => {};
    @(late ?? loose) accessor size = 1;
  }
  console.log(Cart.name, new Cart().size);`,
  [
    "undefined",
    "registry method total total 2",
    "undefined",
    "registry field #count undefined 2",
    "registry class Cart Cart 2",
    "Replaced 1",
  ],
);

unchanged(
  "keeps what a legacy decorator is given, and its metadata",
  `Reflect.metadata = (key, types) => () => { if (key === "design:paramtypes") console.log(types.map((t) => t.name).join()); };
  const registry = { add(this: unknown, ...args) { console.log(this, args.length, args[1]); } };
  const skipped = undefined;
  class Clock {}
  @((Base) => class extends Base { static replaced = true; })
  class Cart {
    static self = () => Cart;
    constructor(@registry.add readonly clock: Clock, n: number) {}
    @skipped @registry.add total(unit: string) {}
  }
  delete Reflect.metadata;
  console.log(Cart.self().replaced, new Cart(1).clock);`,
  [
    "String",
    "undefined 3 total",
    "Clock,Number",
    "undefined 3 undefined",
    "true 1",
  ],
  { legacy: true },
);

unchanged(
  "looks at a class that is half defined",
  `const same = (value) => value;
  @same class Pool {
    static first = same(Pool);
    static #size = 2;
    static size = Pool.#size;
  }
  console.log(Pool.size);`,
  ["2"],
);

unchanged(
  "survives a program that wraps a built-in",
  `const { push } = Array.prototype;
  Array.prototype.push = function (...items) { return push.apply(this, items); };
  const list = [];
  list.push(1);
  Array.prototype.push = push;
  console.log(list.length);`,
  ["1"],
);

unchanged(
  "keeps accessors, and the names of functions in fields",
  `const seen = [];
  const same = () => {};
  const watch = ({ get }) => ({ get() { seen.push("get"); return get.call(this); } });
  @same class Amp {
    @watch accessor volume = 1;
    @watch accessor #mix = 2;
    @watch static accessor #made = 3;
    static accessor "two words" = 4;
    @same decorated = () => this;
    #own = function () {};
    names() { return [this.decorated.name, this.#own.name].join(); }
  }
  const amp = new Amp();
  console.log(seen.length, amp.names(), amp.decorated() === amp, amp.volume, Amp["two words"]);`,
  ["0 , true 1 4"],
);

unchanged(
  "calls no trap of a Proxy that a decorator returns",
  `const seen = [];
  const traps = new Proxy({}, { get: (_, trap) => void seen.push(trap) });
  const spy = (value) => new Proxy(value, traps);
  @spy class Cart { @spy add() {} total() {} }
  const wrapped = spy(spy);
  console.log(seen.filter((trap) => trap !== "defineProperty").length);`,
  ["0"],
);

unchanged(
  "keeps an assignment to a pattern, wherever it stands",
  `let a = 1, b = 2, rest = [3, 4];
  const list = [5, 6];
  [a, b] = [b, a];
  [list[0], list[1]] = [list[1], list[0]];
  console.log(a, b, list.join());
  [a, ...rest] = rest;
  ({ b } = { b: 7 });
  if ([a] = [a + 1]) switch ([b] = [b + 1]) {}
  const swap = () => [a, b] = [b, a];
  swap();
  console.log(a, b, rest.join());`,
  ["2 1 6,5", "8 4 4"],
);

unchanged(
  "keeps a name that a function's body declares twice",
  `function outer() {
    const types = [typeof total, last.name, last()];
    var total = 1;
    function total() {}
    function last() { return 1; }
    function last() { return typeof total; }
    return [...types, last()].join();
  }
  console.log(outer());`,
  ["function,last,function,number"],
);

unchanged(
  "adds no field for one that is declared or abstract",
  `const mark = (_, key) => console.log(key);
  abstract class Shape {
    @mark declare name: string;
    @mark abstract sides: number;
    abstract accessor area: number;
  }
  class Square extends Shape {}
  console.log(Object.keys(new Square()).length);`,
  ["name", "sides", "0"],
  { legacy: true },
);

unchanged(
  "keeps its own name out of the engine's messages",
  `const load = async () => (await {}).json();
  await load().catch((error) => console.log(error.message));
  try { new (() => {})(); } catch (error) { console.log(error.message); }
  (await {}).text();`,
  [
    "(intermediate value).json is not a function",
    "(intermediate value) is not a constructor",
    "TypeError: (intermediate value).text is not a function",
  ],
);

unchanged(
  "keeps what passes through yield*, at any depth",
  `function* upTo(n) { if (n) { yield* upTo(n - 1); yield n; } }
  async function* inner() { await 0; yield 1; return 2; }
  async function* outer() { yield yield* inner(); }
  console.log([...upTo(100)].length, (await Array.fromAsync(outer())).join());`,
  ["100 1,2"],
);
