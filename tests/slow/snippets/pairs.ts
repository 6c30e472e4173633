/**
 * A program that stacks every two decorators, in both orders, with a decorator
 * that records metadata above, between and below them, as NestJS's do. It prints
 * what `checkRules` does.
 */
export const PAIRS = `
import "reflect-metadata";
import { deepStrictEqual as deepEqual, throws } from "node:assert";
import { DECORATORS } from "./decorators.ts";
import { checkRules, rule, settle } from "./testing/harness.ts";
import { marking } from "./testing/subjects.ts";

const record = (key: string) =>
  marking((method) => {
    Reflect.defineMetadata(key, key, method);
    Object.assign(method, { [key]: key });
  });

// The full limitCalls is listed with an option that answers in the method's place.
const SKIPS_AUTHORIZE = / (cache|circuitBreaker|debounce|debounceBy|fallback|once|throttle)$|^full limitCalls/;

for (const [upper, makeUpper] of DECORATORS) {
  for (const [lower, makeLower] of DECORATORS) {
    const pair = upper + " above " + lower;
    rule(pair, async (clock) => {
      const calls: unknown[] = [];
      const define = (above: any, between: any) => {
        class Accounts {
          @above @(makeUpper()) @between @(makeLower()) @record("below")
          async close(...args: unknown[]) {
            calls.push([this === accounts, args.at(-1)]);
          }
        }
        return new Accounts();
      };
      const nothing = () => {};
      // The released bind leaves a plain getter, so nothing can stand above it.
      if (lower === "released bind") {
        return throws(() => define(nothing, nothing), /a method|the getter/);
      }
      if (SKIPS_AUTHORIZE.test(upper) && / authorize/.test(lower)) {
        return throws(() => define(nothing, nothing), /put @authorize above it/);
      }
      const keys = ["below", "between", ...upper === "released bind" ? [] : ["above"]];
      const accounts: any = define(
        keys.includes("above") ? record("above") : nothing,
        record("between"),
      );
      const { close } = accounts;
      deepEqual(keys.map((key) => Reflect.getMetadata(key, close)), keys);
      deepEqual(Reflect.getMetadataKeys(close).sort(), [...keys].sort());
      // A released form inherits from the method, where the others copy.
      if (!pair.includes("released")) {
        deepEqual(keys.map((key) => Reflect.getOwnMetadata(key, close)), keys);
        deepEqual(keys.map((key) => close[key]), keys);
      }
      deepEqual(close.name, "close");
      // A timeout above a wait of the same length gives up first.
      await settle(clock, accounts.close("A7")).catch((error) => {
        deepEqual([error.name, /timeout above/.test(pair)], ["TimeoutError", true]);
      });
      deepEqual(calls, [[true, "A7"]]);
    });
  }
}
await checkRules();
`;
