// deno-lint-ignore-file no-explicit-any require-await
// The rules of the short forms that shape a call or a class.

import {
  deepStrictEqual as deepEqual,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert";
import { Buffer } from "node:buffer";
import { bind } from "../bind.ts";
import { dataclass } from "../dataclass.ts";
import { inject, injected } from "../inject.ts";
import { returns } from "../returns.ts";
import { totalOrdering } from "../total_ordering.ts";
import { rule } from "./harness.ts";
import { type Body, fail, isFailure, objectWith } from "./subjects.ts";

rule("bind gives one function, and leaves super and overrides whole", () => {
  class Button {
    label = "OK";
    @bind
    click(): string {
      return this.label;
    }
  }
  class Loud extends Button {
    @bind
    override click(): string {
      return `${super.click()}!`;
    }
  }
  const button = new Loud();
  const { click } = button;
  deepEqual([click(), click(), button.click()], ["OK!", "OK!", "OK!"]);
  equal(button.click, click);
  ok(new Loud().click !== click);
  deepEqual(Object.keys(button), ["label"]);
  button.click = () => "spy";
  deepEqual([button.click(), new Loud().click()], ["spy", "OK!"]);
});

rule("bind ties an override that has no decorator of its own", () => {
  class Button {
    @bind
    click(): string {
      return "OK";
    }
  }
  class Loud extends Button {
    override click(): string {
      return "OK!";
    }
  }
  equal(new Loud().click(), "OK!");
});

rule("inject provides afresh for each call", () => {
  const ids = [2, 1];
  class Orders {
    @inject(() => ids.pop() ?? 0)
    place(id: number, item: string): string {
      return item ? `${id} ${item}` : fail();
    }
  }
  const orders = new Orders();
  const place = injected(orders.place, orders);
  deepEqual([place("tea"), place("milk")], ["1 tea", "2 milk"]);
  throws(() => place(""), isFailure);
});

rule("returns converts a result, and the value of a thenable", async () => {
  const round = (body: Body) => objectWith(returns(Math.round), body).work();
  equal(round(() => 1.6), 2);
  equal(round(() => ({ then: "later" })), NaN);
  equal(await round(async () => 1.6), 2);
  equal(await round(() => ({ then: (done: Body) => done(1.6) })), 2);
});

rule("totalOrdering adds the comparisons that the class lacks", () => {
  @totalOrdering
  class Size {
    constructor(readonly bytes: number) {}
    compareTo(other: Size): number {
      return this.bytes - other.bytes;
    }
    eq(): string {
      return "own";
    }
  }
  const against = (bytes: number) =>
    ["lt", "le", "eq", "ge", "gt"]
      .map((name) => (new Size(2) as any)[name](new Size(bytes))).join();
  equal(against(3), "true,true,own,false,false");
  equal(against(2), "false,true,own,true,false");
  equal(against(1), "false,false,own,true,true");
});

rule("dataclass compares and prints fields, accessors included", () => {
  @dataclass
  class Box {
    declare equals: (other: unknown) => boolean;
    content: unknown;
    #label = "";
    // What `accessor` stands for. Deno cannot compile it with legacy decorators.
    get label(): string {
      return this.#label;
    }
    set label(value) {
      this.#label = value;
    }
    constructor(content: unknown, label = "a") {
      this.content = content;
      this.label = label;
    }
  }
  class Crate extends Box {}
  const contents = () => [NaN, null, 0, [1], [1, 2], new Date(5), new Box(1)];
  for (const [i, a] of contents().entries()) {
    for (const [j, b] of contents().entries()) {
      equal(new Box(a).equals(new Box(b)), i === j, `${i} and ${j}`);
    }
  }
  for (const other of [new Box(1, "b"), new Crate(1), { content: 1 }, null]) {
    equal(new Box(1).equals(other), false);
  }
  equal(new Crate(1).equals(new Crate(1, "b")), false);
  equal(String(new Crate(1)), "Crate(content=1, label=a)");
});

rule("dataclass ignores the order in which fields were assigned", () => {
  @dataclass
  class Size {
    declare equals: (other: unknown) => boolean;
    constructor(data: object) {
      Object.assign(this, data);
    }
  }
  const size = new Size({ width: 1, height: 2 });
  ok(size.equals(new Size({ height: 2, width: 1 })));
  ok(!size.equals(new Size({ height: 1, width: 2 })));
});

rule("dataclass never throws on ordinary data", () => {
  @dataclass
  class Search {
    declare equals: (other: unknown) => boolean;
    constructor(readonly filter: unknown) {}
  }
  const filters =
    () => [{ equals: "ann" }, Object.create(null), { toString: "x" }, [
      Object.create(null),
    ], Buffer.from("a")];
  for (const filter of filters()) {
    equal(new Search(filter).equals(new Search(filter)), true);
    equal(new Search(filter).equals(new Search("other")), false);
    ok(String(new Search(filter)).startsWith("Search(filter="));
  }
  ok(new Search(Buffer.from("a")).equals(new Search(Buffer.from("a"))));
  ok(!new Search({ equals: "a" }).equals(new Search({ equals: "b" })));
});

rule("dataclass takes a cycle, and a bound method is no field", () => {
  @dataclass
  class Folder {
    declare equals: (other: unknown) => boolean;
    children: Folder[] = [];
    constructor(readonly name: string, readonly parent?: Folder) {
      parent?.children.push(this);
    }
    @bind
    open(): void {}
  }
  const leaf = (root: string) => new Folder("a", new Folder(root));
  deepEqual([leaf("/").equals(leaf("/")), leaf("/").equals(leaf("~"))], [
    true,
    false,
  ]);
  ok(String(leaf("/")).includes("children=Folder(...)"));
});
