// What the chapters say beside their examples: that an example holds for the
// other kind of decorator too, which types compile, and the advice that the
// files in programs/ run.

import { equal, match } from "node:assert/strict";
import { join } from "node:path";
import { withFiles } from "../../../engine/files/scratch.ts";
import { denoOutput } from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";

const configOf = (kind) => `--config=examples/config/${kind}.json`;

for (
  const [name, otherKind] of [
    ["inheritance/class_decorator", "standard"],
    ["legacy-tasks/singleton", "legacy"],
    ["metadata/has_decorator", "legacy"],
    ["metadata/all_classes", "legacy"],
  ]
) {
  Deno.test(`${name} prints the same with ${otherKind} decorators`, async () => {
    equal(
      await denoOutput([
        "run",
        "-q",
        configOf(otherKind),
        `examples/${name}.ts`,
      ]),
      await Deno.readTextFile(join(PROJECT, "examples", `${name}.out`)),
    );
  });
}

const BOTH_KINDS = `
  declare function scheduled(
    Class: (new () => { run(): void }) & { schedule: string },
  ): void;
  @scheduled class Backup { static schedule = "daily"; run() {} }
  // @ts-expect-error: no static member
  @scheduled class Prune { run() {} }

  abstract class Job { private id = 0; abstract run(): void; }
  declare function job(Class: new () => Job): void;
  @job class Export extends Job { run() {} }
  // @ts-expect-error: the same shape, without the private member
  @job class Import { run() {} }

  declare function atMost(limit: number): () => void;
  // @ts-expect-error: there is no instance
  class Card { limit = 1; @atMost(this.limit) pay() {} }

  abstract class Report {
    // @ts-expect-error: an abstract method
    @scheduled abstract render(): void;
  }
`;

const TYPES = {
  standard: `
    declare function log<M>(method: M, context: DecoratorContext): M;
    const when = <D>(on: boolean, decorator: D) => on ? decorator : () => {};
    class Page { @when(true, log) price(): string { return ""; } }

    declare function first<Item>(items: Item[]): Item;
    declare function counted<Args extends unknown[], Result>(
      fn: (...args: Args) => Result,
    ): ((...args: Args) => { data: Result }) & { calls: number };
    // @ts-expect-error: a wrapper with a property is not generic
    counted(first)(["tea"]).data.length;
    const wrapped = counted(first) as
      (<Item>(items: Item[]) => { data: Item }) & { calls: number };
    wrapped(["tea"]).data.length + wrapped.calls;

    declare function stack<Fn>(fn: Fn, ...all: NoInfer<(fn: Fn) => Fn>[]): Fn;
    // @ts-expect-error: a decorator that changes the function's type
    stack((net: number) => net, counted);
  `,
  legacy: `
    declare function exact(
      target: object,
      key: string,
      descriptor: TypedPropertyDescriptor<() => Promise<unknown>>,
    ): void;
    declare function text<K extends string>(t: Record<K, string>, k: K): void;
    declare function optional<K extends string>(
      target: Partial<Record<K, string>>,
      key: K,
    ): void;
    class Product {
      // @ts-expect-error: a descriptor's type has to match exactly
      @exact async count() { return 1; }
      // @ts-expect-error: a method decorator on a property
      @exact load = async (): Promise<unknown> => 1;
      // @ts-expect-error: a private property
      @text private code = "";
      @optional note?: string;
      // @ts-expect-error: not a string
      @optional cents?: number;
    }

    declare function logged(target: { logger: object }, key: string): void;
    declare function userId<Target, Key extends keyof Target>(
      target: Target,
      key: Key,
      index: number,
    ): void;
    class Orders {
      private logger = {};
      // @ts-expect-error: no public logger
      @logged ship() {}
      list(@userId user: number) {}
      // @ts-expect-error: a private method
      private count(@userId user: number) {}
    }
  `,
};

async function checkTypes(kind, source) {
  const file = await Deno.makeTempFile({ suffix: ".ts" });
  try {
    await Deno.writeTextFile(file, `export {};${source}`);
    await denoOutput(["check", configOf(kind), file]);
  } finally {
    await Deno.remove(file);
  }
}

for (const [kind, source] of Object.entries(TYPES)) {
  Deno.test(`the advice on typing ${kind} decorators holds`, async () => {
    await checkTypes(kind, BOTH_KINDS + source);
  });
}

// These programs need the examples' packages and compiler options.
for (const [name, kind] of [["standard", "standard"], ["legacy", "metadata"]]) {
  Deno.test(`the advice in programs/${name}.ts holds`, async () => {
    const file = `tests/slow/advice/programs/${name}.ts`;
    const args = ["test", "-q", configOf(kind), "-A", "--no-check", file];
    match(await denoOutput(args), /ok \| [1-9]/);
  });
}

Deno.test("async.md's generator wrapper also serves an async generator", async () => {
  const read = (file) =>
    Deno.readTextFileSync(join(PROJECT, "examples/async", file));
  const source = read("generator.ts")
    .replaceAll("Generator<", "AsyncGenerator<")
    .replace("function*", "async function*")
    .replace("*readings", "async *readings")
    .replace("for (", "for await (");
  equal(
    await withFiles(
      { "main.ts": source },
      (folder) =>
        denoOutput([
          "run",
          "-q",
          "--check",
          "--no-config",
          join(folder, "main.ts"),
        ]),
    ),
    read("generator.out"),
  );
});
