// What can only be seen from outside a process, or with other settings.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runProject } from "./project.ts";

async function assertPrints(main, expected, options) {
  assert.deepEqual(await runProject(main, options), {
    code: 0,
    stdout: `${expected}\n`,
    stderr: "",
  });
}

test("a process exits once its work is done, however long the limits", () =>
  assertPrints(
    `import { cache } from "./recipes/cache.ts";
     import { cancel, debounce } from "./recipes/debounce.ts";
     import { retry } from "./recipes/retry.ts";
     import { throttle } from "./recipes/throttle.ts";
     import { timeout } from "./recipes/timeout.ts";
     const ms = 3_600_000;
     const work = async () => "done";
     const save = debounce(work, { ms });
     save();
     cancel(save);
     await cache(work, { ttl: ms })();
     await throttle(work, { ms })();
     await retry(work, { delay: ms })();
     console.log(await timeout(work, { ms })());`,
    "done",
  ));

test("a rejection is unhandled exactly when the caller ignores it", () =>
  assertPrints(
    `import { WRAPPING } from "./recipes/testing/catalog.ts";
     import { timeout } from "./recipes/timeout.ts";
     console.warn = () => {};
     const unhandled = [];
     const { promise: allSeen, resolve } = Promise.withResolvers();
     addEventListener("unhandledrejection", (event) => {
       event.preventDefault();
       if (unhandled.push(event.reason) === WRAPPING.length) resolve();
     });
     let rejectLate;
     const slow = () => new Promise((_, reject) => rejectLate = reject);
     await timeout(slow, { ms: 0 })().catch(() => rejectLate("late"));
     for (const { recipe, options } of WRAPPING) {
       const fail = (reason) => recipe(async () => { throw reason; }, options);
       await fail("caught")().catch(() => {});
       fail("ignored")();
     }
     await allSeen;
     await new Promise((resolve) => setTimeout(resolve, 30));
     console.log(unhandled.length === WRAPPING.length, ...new Set(unhandled));`,
    "true ignored",
  ));

test("under experimentalDecorators, metadata survives in either order", () =>
  assertPrints(
    `import "reflect-metadata";
     import { EVERY_DECORATOR } from "./recipes/testing/catalog.ts";
     import { everyMethod } from "./recipes/every_method.ts";
     console.warn = () => {};
     // As NestJS does, this hangs its metadata on the function itself.
     const route = (path) => (_prototype, _key, descriptor) =>
       Reflect.defineMetadata("path", path, descriptor.value);
     const seen = new Set();
     for (const { title, recipe, options, kinds } of EVERY_DECORATOR) {
       const decorate = recipe(options);
       const note = (...facts) => seen.add(facts.includes(false) ? title : "kept");
       if (kinds.includes("class")) {
         @decorate class Shop { constructor(_rate: number) {} compareTo() {} }
         note(Reflect.getMetadata("design:paramtypes", Shop)[0] === Number);
       }
       if (kinds.includes("getter")) {
         class Shop { @decorate get list(): object { return {}; } }
         const shop = new Shop();
         note(shop.list === shop.list, Reflect.getMetadata("design:type", shop, "list") === Object);
       }
       if (!kinds.includes("method")) continue;
       class Shop {
         @decorate @route("/below") async below(_id: string) { return this; }
         @route("/above") @decorate async above(_id: string) { return this; }
       }
       @everyMethod(decorate) class Mall { @route("/all") async all(_id: string) { return this; } }
       for (const [Kind, key] of [[Shop, "below"], [Shop, "above"], [Mall, "all"]]) {
         const host = new Kind();
         note(
           await host[key]() === host,
           Reflect.getMetadata("path", host[key]) === "/" + key,
           Reflect.getMetadata("path", Kind.prototype[key]) === "/" + key,
           Reflect.getMetadata("design:paramtypes", host, key)[0] === String,
         );
       }
     }
     console.log(...seen);`,
    "kept",
    {
      compilerOptions: {
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
      },
      imports: { "reflect-metadata": "npm:reflect-metadata@0.2.2" },
    },
  ));

test("two copies stack, and each copy's controls reach the other's", () =>
  assertPrints(
    `import { cache } from "./recipes/cache.ts";
     import { countCalls } from "./recipes/count_calls.ts";
     import { debounce } from "./recipes/debounce.ts";
     import { cachedProperty } from "./recipes/cached_property.ts";
     import { bind } from "./copy/bind.ts";
     import { cacheInfo } from "./copy/cache.ts";
     import { expire } from "./copy/cached_property.ts";
     import { callCount } from "./copy/count_calls.ts";
     import { retry } from "./copy/retry.ts";
     import { flush } from "./copy/throttle.ts";
     import { unwrap } from "./copy/wraps.ts";
     let runs = 0;
     class Shop {
       @bind @countCalls @retry @cache price() { return ++runs; }
       @bind @debounce({ ms: 3_600_000 }) save() { console.log("saved"); }
       @cachedProperty get stock() { return ++runs; }
     }
     const shop = new Shop();
     console.log(shop.price(), shop.price(), unwrap(shop.price)());
     console.log(cacheInfo(shop.price, shop).hits, callCount(shop.price, shop));
     shop.stock;
     expire(shop, "stock");
     console.log(shop.stock);
     shop.save();
     flush(shop.save, shop);`,
    "1 1 2\n1 2\n4\nsaved",
  ));

test("contextManager supplies Symbol.dispose where it is missing", () =>
  assertPrints(
    `const { for: registered, iterator, asyncIterator } = Symbol;
     globalThis.Symbol = { for: registered, iterator, asyncIterator };
     const { contextManager } = await import("./recipes/context_manager.ts");
     const open = contextManager(function* () { yield; console.log("closed"); });
     open()[registered("Symbol.dispose")]();`,
    "closed",
  ));

test("no recipe keeps an instance alive", () =>
  assertPrints(
    `import { EVERY_DECORATOR } from "./recipes/testing/catalog.ts";
     console.warn = () => {};
     const classes = [];
     async function use({ title, recipe, options, kinds }) {
       const decorate = recipe(options);
       // The result refers back to the instance, as results often do.
       const Host = kinds.includes("getter")
         ? class { @decorate get self() { return this; } }
         : class { @decorate async self() { return this; } };
       classes.push(Host);
       const host = new Host();
       await (kinds.includes("getter") ? host.self : host.self());
       return { title, ref: new WeakRef(host) };
     }
     const used = await Promise.all(
       EVERY_DECORATOR.filter(({ kinds }) => kinds[0] !== "class").map(use),
     );
     const alive = () => used.filter(({ ref }) => ref.deref());
     for (let i = 0; i < 10; i++) {
       await new Promise((resolve) => setTimeout(resolve));
       gc();
     }
     console.log(classes.length > 15, alive().map(({ title }) => title));`,
    "true []",
  ));

test("a cache's memory stays flat over many distinct keys", async () => {
  const { stdout, stderr } = await runProject(
    `import { cache, cacheInfo } from "./recipes/cache.ts";
     const heap = () => (gc(), Deno.memoryUsage().heapUsed);
     const calls = [
       (fn, i) => fn(i),
       (fn, i) => fn(i, i, i),
       (fn, i) => fn("same", i),
       (fn, i) => fn.call({}, i),
     ];
     class SelfEvicting extends Map {
       set(key, value) {
         if (this.size === 1024) this.delete(this.keys().next().value);
         return super.set(key, value);
       }
     }
     const cases = [
       ...calls.map((call) => [call, {}]),
       [calls[0], { store: new SelfEvicting(), maxSize: Infinity }],
     ];
     console.log(cases.map(([call, options]) => {
       const fn = cache(() => 0, options);
       for (let i = 0; i < 5_000; i++) call(fn, -i);
       const before = heap();
       for (let i = 0; i < 200_000; i++) call(fn, i);
       const grown = heap() - before;
       return cacheInfo(fn).size === 1024 ? grown : NaN;
     }).join());`,
  );
  // A leak of even one pointer for each key would be over a megabyte.
  const flat = stdout.split(",").map((bytes) => Number(bytes) < 500_000);
  assert.deepEqual(flat, Array(5).fill(true), stdout + stderr);
});
