// The short forms where promises, spies and metadata are not the plain kind.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { join } from "node:path";
import { withFiles } from "../../../engine/files/scratch.ts";
import { toolTest } from "../toolchains/project.ts";
import { KINDS, projectFor, runWithNest, sourcesFor } from "./project.ts";

/** The table, and then spies, as a test file for Jest or for Vitest. */
const runnerTest = (imports) =>
  `${imports}
import { readFile } from "node:fs/promises";
import "./testing/rules.ts";
import { cache } from "./cache.ts";
import { DECORATORS, IS_LEGACY } from "./decorators.ts";
import { checkFakedWaits } from "./faked_waits.ts";
import { once } from "./once.ts";
import { runRules } from "./testing/harness.ts";

test("the table", async () => {
  const outcomes = Object.entries(await runRules());
  expect(outcomes.length).toBeGreaterThan(90);
  expect(outcomes.filter(([, error]) => error)).toEqual([]);
}, 120_000);

test("every wait can be faked", async () => {
  mocks.useFakeTimers();
  await checkFakedWaits(mocks.advanceTimersByTime).finally(mocks.useRealTimers);
});

test("a promise from Node itself is shared, and its failure is not", async () => {
  class Templates {
    @cache(1) read(path: string) { return readFile(path, "utf8"); }
    @once first(path: string) { return readFile(path, "utf8"); }
  }
  const templates = new Templates();
  expect(await templates.read("package.json")).toContain("module");
  await expect(templates.first("missing")).rejects.toThrow("ENOENT");
  expect(await templates.first("package.json")).toContain("module");
});

for (const [name, make] of DECORATORS.filter(([name]) => /^(short|full) bind/.test(name))) {
  test(name + " keeps this for a callback, under a spy", () => {
    class Menu {
      @(make()) open() { return this; }
    }
    const detached = (menu: Menu) => (0, menu.open)();
    const replaced = new Menu();
    replaced.open = mocks.fn(replaced.open);
    expect(detached(replaced)).toBe(replaced);
    expect(replaced.open).toHaveBeenCalledTimes(1);

    // What docs/recipes/bind.md says of spyOn.
    const isVitest = "hoisted" in mocks;
    const early = new Menu();
    mocks.spyOn(early, "open");
    expect(detached(early)).toBe(IS_LEGACY && isVitest ? undefined : early);
    mocks.spyOn(Menu.prototype, "open");
    const late = new Menu();
    expect(detached(late)).toBe(IS_LEGACY ? undefined : late);
  });
}

for (const [name, make] of DECORATORS) {
  if (name.startsWith("released")) continue;
  for (const place of ["instance", "prototype"]) {
    test(name + " can be spied on, on the " + place, async () => {
      let ran!: (self: unknown) => void;
      const nextRun = () => new Promise((resolve) => ran = resolve);
      class Menu {
        @(make()) async open(..._args: unknown[]) { ran(this); }
      }
      const early = new Menu();
      const spy = mocks.spyOn(place === "instance" ? early : Menu.prototype, "open");
      const menu = place === "instance" ? early : new Menu();

      const through = nextRun();
      await menu.open("file");
      expect(await through).toBe(menu);
      expect(spy.mock.calls).toEqual([["file"]]);

      spy.mockImplementation(() => "mocked");
      expect(menu.open()).toBe("mocked");

      spy.mockRestore();
      const [later, restored] = [new Menu(), nextRun()];
      await later.open();
      expect(await restored).toBe(later);
    }, 120_000);
  }
}`;

/** Every wait and expiry, under a runner's own fake timers, and a spy. */
const FAKED_WAITS = `
import { deepStrictEqual } from "node:assert";
${
  [
    "cache",
    "circuit_breaker",
    "debounce",
    "debounce_by",
    "delay",
    "rate_limit",
    "retry",
    "throttle",
    "timeout",
  ]
    .map((name) =>
      `import { ${
        name.replace(/_(.)/, (_, c) => c.toUpperCase())
      } } from "./${name}.ts";`
    ).join("\n")
}

export async function checkFakedWaits(tick: (ms: number) => unknown) {
  const MINUTE = 60_000;
  const runs: Record<string, number[]> = {};
  let minute = 0;
  const note = (name: string) => void (runs[name] ??= []).push(minute);
  class Waits {
    @cache(1, { ttl: 2 * MINUTE }) async cached() { note("cache"); }
    @circuitBreaker(1, 2 * MINUTE) async broken() { note("circuitBreaker"); throw 503; }
    @debounce(MINUTE) async debounced() { note("debounce"); }
    @debounceBy(MINUTE, () => 1) async keyed() { note("debounceBy"); }
    @delay(MINUTE) async delayed() { note("delay"); }
    @rateLimit(2, MINUTE) async limited() { note("rateLimit"); }
    @retry(3, MINUTE) async retried() { note("retry"); throw 503; }
    @throttle(MINUTE) async throttled() { note("throttle"); }
    @timeout(MINUTE) hung() { return new Promise(() => {}); }
  }
  const it = new Waits();
  for (const call of [it.debounced, it.keyed, it.delayed, it.retried, it.throttled, it.throttled, ...Array(5).fill(it.limited)]) {
    call.call(it).catch(() => {});
  }
  it.hung().catch(() => note("timeout"));
  for (; minute < 4; minute++) {
    if (minute > 0) await tick(MINUTE);
    await Promise.allSettled([it.cached(), it.broken()]);
    for (let turn = 0; turn < 50; turn++) await null;
  }
  deepStrictEqual(runs, {
    cache: [0, 2], circuitBreaker: [0, 2], debounce: [1], debounceBy: [1], delay: [1],
    rateLimit: [0, 0, 1, 1, 2], retry: [0, 1, 3], throttle: [0, 1], timeout: [1],
  });
}`;

const NODE_TEST = `
import { strictEqual } from "node:assert";
import { test } from "node:test";
import { checkFakedWaits } from "./faked_waits.ts";
import { DECORATORS } from "./decorators.ts";

test("waits", ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
  return checkFakedWaits((ms) => mock.timers.tick(ms));
});

for (const [name, make] of DECORATORS.filter(([name]) => name.startsWith("short"))) {
  test(name + " can be spied on", async ({ mock }) => {
    class Menu { @(make()) async open() {} }
    const menu = new Menu();
    // mock.method takes no getter, which is what a legacy bind leaves.
    const spy = name === "short bind" ? menu.open = mock.fn(menu.open) : mock.method(menu, "open");
    await menu.open();
    strictEqual(spy.mock.callCount(), 1);
  });
}`;

const PROGRAMS = {
  "faked_waits.ts": FAKED_WAITS,
  "node.test.ts": NODE_TEST,
  "jest.test.ts": runnerTest(
    'import { expect, jest as mocks, test } from "@jest/globals";',
  ),
  "vitest.test.ts": runnerTest(
    'import { expect, test, vi as mocks } from "vitest";',
  ),
  "zone.ts": `import "zone.js/node";
    if (Promise === (async () => {})().constructor) throw new Error("No zone.");
    await import("./main.js");`,
};

for (const kind of KINDS) {
  toolTest(
    `the short forms work under Jest, Vitest, node:test and zone.js, as ${kind} decorators`,
    async () => {
      using project = await projectFor(kind, PROGRAMS, {
        "jest.config.json": '{ "roots": ["dist"], "transform": {} }',
      });
      await project.succeed("tsc --noCheck");

      const jest = await project.run(
        "NODE_OPTIONS=--experimental-vm-modules jest jest.test.js",
      );
      equal(jest.code, 0, jest.stderr);
      match(jest.stderr, /Tests: +\d{2,} passed/);
      match(
        await project.succeed("vitest run dist/vitest.test.js"),
        /Tests +\d{2,} passed/,
      );

      match(await project.succeed("node dist/node.test.js"), /pass \d{2,}/);

      const rules = Object.entries(
        JSON.parse(await project.succeed("node dist/zone.js")),
      );
      ok(rules.length > 90);
      deepEqual(rules.filter(([, error]) => error), []);
    },
  );
}

/** Prints each stack of decorators with the statuses of its three routes. */
const NEST = `
import "reflect-metadata";
import { applyDecorators, Controller, Get, Module, UseGuards } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { DECORATORS } from "./decorators.ts";

// NestJS passes over a getter, so bind cannot go on a route.
const all = DECORATORS.filter(([name]) => !name.endsWith(" bind"));
const partners = all.filter(([name]) => /^(full log|short retry|released retry)$/.test(name));
const pairs = all.flatMap((one) => partners.flatMap((other) => [[one, other], [other, one]]));

/** A hand-written wrapper, which copies own metadata only. */
const audit: MethodDecorator = (_target, _key, descriptor: PropertyDescriptor) => {
  const method = descriptor.value;
  descriptor.value = function (...args) { return method.apply(this, args); };
  for (const key of Reflect.getOwnMetadataKeys(method)) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, method), descriptor.value);
  }
};

const controllers = pairs.map(([[upperName, upper], [, lower]], index) => {
  const top = upperName.startsWith("released") ? () => {} : audit;
  @Controller(String(index))
  class Accounts {
    @Get("guarded") @top @(upper()) @(lower()) @UseGuards({ canActivate: () => false })
    async guarded() {}
    @(upper()) @(lower()) @Get("below") @UseGuards({ canActivate: () => false })
    async below() {}
    @applyDecorators(UseGuards({ canActivate: () => false }), lower(), upper(), Get("joined"))
    async joined() {}
  }
  return Accounts;
});
@Module({ controllers })
class App {}

const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false });
await app.init();
const statuses = {};
for (const [index, [[upper], [lower]]] of pairs.entries()) {
  const status = async (path) => (await app.inject({ url: "/" + index + path })).statusCode;
  statuses[upper + " above " + lower] = [await status("/guarded"), await status("/below"), await status("/joined")].join();
}
await app.close();
console.log(JSON.stringify(statuses));
`;

Deno.test("a guarded NestJS route answers 403 under any mix of recipes", async () => {
  const { stdout, stderr } = await withFiles(
    { ...sourcesFor("legacy"), "nest.ts": NEST },
    (folder) => runWithNest(join(folder, "nest.ts")),
  );
  equal(stderr, "");
  const statuses = JSON.parse(stdout);
  equal(statuses["full log above released retry"], "403,403,403");
  deepEqual(
    Object.entries(statuses).filter(([, it]) => it !== "403,403,403"),
    [],
  );
});
