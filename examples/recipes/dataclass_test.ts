// @ts-nocheck: tests need no type annotations.
import assert from "node:assert/strict";
import { test } from "node:test";
import { dataclass } from "./dataclass.ts";

@dataclass
class Box {
  constructor(content) {
    this.content = content;
  }
}
class Crate extends Box {}

test("equal contents make equal instances", () => {
  const makers = [
    () => NaN,
    () => "text",
    () => [1, [2]],
    () => ({ size: { width: 1 } }),
    () => new Date(0),
    () => new Box(1),
  ];
  for (const make of makers) assert.ok(new Box(make()).equals(new Box(make())));
  assert.ok(new Box({ a: 1, b: 2 }).equals(new Box({ b: 2, a: 1 })));
});

test("any difference makes them unequal, both ways round", () => {
  const pairs = [
    [1, "1"],
    [null, undefined],
    [null, {}],
    [[1], [1, undefined]],
    [[], new Array(2)],
    [[1], { 0: 1 }],
    [{ a: undefined }, { b: undefined }],
    [new Date(0), new Date(1)],
    [new Box(1), new Crate(1)],
    [new Map([[1, 1]]), new Map([[2, 2]])],
  ];
  for (const [a, b] of pairs) {
    assert.equal(new Box(a).equals(new Box(b)), false);
    assert.equal(new Box(b).equals(new Box(a)), false);
  }
  for (const other of [null, undefined, 1, { content: 1 }]) {
    assert.equal(new Box(1).equals(other), false);
  }
});

test("toString shows the class and the fields, and survives a cycle", () => {
  assert.equal(
    `${new Crate(new Box(["a"]))}`,
    'Crate(content=Box(content=["a"]))',
  );
  const box = new Box();
  box.content = box;
  assert.equal(`${box}`, "Box(content=Box(...))");
});

test("a method that the class wrote is kept", () => {
  @dataclass()
  class Password {
    toString() {
      return "***";
    }
  }
  assert.equal(`${new Password()}`, "***");
  assert.ok(new Password().equals(new Password()));
});

test("accessor fields count, inherited ones too, and a bare getter does not", () => {
  @dataclass
  class Point {
    accessor x;
    constructor(x) {
      this.x = x;
    }
    get id() {
      return Math.random();
    }
  }
  class Pixel extends Point {}
  for (const Kind of [Point, Pixel]) {
    assert.equal(new Kind(1).equals(new Kind(1)), true);
    assert.equal(new Kind(1).equals(new Kind(2)), false);
  }
  assert.equal(`${new Point(1)}`, "Point(x=1)");
});

test("ordinary data makes neither equals nor toString throw", () => {
  const makers = [
    () => ({ equals: "ann", toString: "x", constructor: null }),
    () => Object.assign(Object.create(null), { page: "1" }),
    () => [Symbol.for("db"), 1n],
  ];
  for (const make of makers) {
    assert.ok(new Box(make()).equals(new Box(make())));
    assert.match(`${new Box(make())}`, /^Box\(content=[[{]/);
  }
});

test("equals survives a cycle, and finds a difference inside one", () => {
  function family(name) {
    const parent = new Box([]);
    parent.content.push({ parent, name });
    return parent;
  }
  assert.equal(family("ann").equals(family("ann")), true);
  assert.equal(family("ann").equals(family("bob")), false);
});
