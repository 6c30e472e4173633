// @ts-nocheck: tests need no type annotations.
// No stack skips authorize: it checks every call, or the stack is refused.
import assert from "node:assert/strict";
import { test } from "node:test";
import { authorize } from "./authorize.ts";
import { cache } from "./cache.ts";
import { everyMethod } from "./every_method.ts";
import { limitCalls } from "./limit_calls.ts";
import { log } from "./log.ts";
import { captureConsole } from "./testing/capture_console.ts";
import { WRAPPING } from "./testing/catalog.ts";
import { settle, testWithClock } from "./testing/fake_time.ts";
import { decorateLegacy } from "./testing/legacy_call.ts";

const SKIPPING = ["cache", "once", "limitCalls", "debounce", "throttle"];

const read = async () => await "secret";
const leaveAlone = () => {};
const quietLog = log({ write() {} });

/** A hand-written decorator of either kind, which copies nothing. */
function opaque(target, _context, descriptor) {
  const wrap = (fn) =>
    function (...args) {
      return fn.apply(this, args);
    };
  if (descriptor) descriptor.value = wrap(descriptor.value);
  else return target ? wrap(target) : wrap;
}

const fieldWith = (top, middle, bottom) =>
  new class {
    @top
    @middle
    @bottom
    read = read;
  }();

/** Deno wraps a field from the bottom decorator up, and tsc from the top down. */
const WRAPS_FIELD_UPWARDS =
  fieldWith(() => () => "top", leaveAlone, () => () => "bottom").read === "top";

/** Each gives an object whose `read` has the three decorators, outermost first. */
const PLACES = {
  "a method": (top, middle, bottom) =>
    new class {
      @top
      @middle
      @bottom
      async read() {
        return await read();
      }
    }(),
  "a static method": (top, middle, bottom) =>
    class {
      @top
      @middle
      @bottom
      static async read() {
        return await read();
      }
    },
  "a field": (...stack) =>
    fieldWith(...WRAPS_FIELD_UPWARDS ? stack : stack.reverse()),
  "a legacy method": (...stack) => {
    const prototype = { read };
    decorateLegacy(prototype, "read", ...stack);
    return Object.create(prototype);
  },
  "everyMethod": (top, middle, bottom) => {
    @everyMethod(top)
    class Payroll {
      @middle
      @bottom
      async read() {
        return await read();
      }
    }
    return new Payroll();
  },
};

for (const { title, recipe, options } of WRAPPING) {
  // What a flat function does with a call is up to its author.
  if (title === "ownDecorator") continue;
  for (const [place, build] of Object.entries(PLACES)) {
    testWithClock(`${title} and authorize on ${place}`, async (clock) => {
      let isAdmin;
      const guard = authorize({ allow: () => isAdmin });
      async function assertChecksEachCall(payroll) {
        isAdmin = true;
        assert.equal(await settle(clock, payroll.read()), "secret");
        isAdmin = false;
        await assert.rejects(async () => await settle(clock, payroll.read()), {
          name: "AuthorizationError",
        });
      }
      await captureConsole("warn", async () => {
        for (const between of [leaveAlone, quietLog, opaque]) {
          await assertChecksEachCall(build(guard, between, recipe(options)));
          // everyMethod postpones no method whose `async` is hidden.
          const isHidden = place === "everyMethod" && between === opaque;
          if (isHidden && title === "delay") continue;
          const above = () => build(recipe(options), between, guard);
          if (!SKIPPING.includes(title)) await assertChecksEachCall(above());
          else {
            const start = `@${title} would let a call of read skip @authorize`;
            assert.throws(above, { message: new RegExp(`^${start}: \\w`) });
          }
        }
      });
    });
  }
}

test("a plain wrapper is refused too, and its advice works", () => {
  const options = { allow: () => false };
  assert.throws(
    () => cache(quietLog(authorize(read, options))),
    /write authorize\(cache\(fn\), options\)/,
  );
  assert.throws(authorize(cache(() => 1), options), /not authorized/);
});

test("limitCalls without onLimit answers no call itself", async () => {
  const limited = limitCalls(authorize(read, { allow: () => false }));
  await assert.rejects(limited(), { name: "AuthorizationError" });
});

test("the mark is for one member of one class", () => {
  const guard = authorize({ allow: () => true });
  class Payroll {
    @guard
    static read() {}
    @cache
    read() {}
    @guard
    write() {}
  }
  class Draft extends Payroll {
    @cache
    write() {
      return "draft";
    }
  }
  assert.equal(new Draft().write(), "draft");
});

test("a wrapper is seen as async if it always gives a promise", () => {
  const isAsync = (fn) => fn[Symbol.toStringTag] === "AsyncFunction";
  for (const { title, recipe, options, timing } of WRAPPING) {
    assert.ok(isAsync(recipe(read, options)), title);
    const wrapper = recipe(() => {}, options);
    assert.equal(isAsync(wrapper), timing === "promise", title);
  }
});
