import { ensure, runChecks, same, succeeds } from "../check.ts";
import { switchable } from "./solution.ts";

type Decorator = Parameters<typeof switchable>[0];

/** A switchable decorator that numbers its calls, and a class that uses it. */
function setUp() {
  const lines: string[] = [];
  const numbered = switchable((method, context) => {
    let calls = 0;
    return function (...args) {
      lines.push(`${String(context?.name)} ${++calls}`);
      return method.apply(this, args);
    };
  });
  return { lines, numbered, cart: cartWith(numbered) };
}

function cartWith(decorator: Decorator) {
  class Cart {
    total = 100;

    @decorator
    add(price: number, quantity: number): number {
      // `this` is undefined if a wrapper has lost it.
      return this?.total + price * quantity;
    }

    @decorator
    count(): number {
      return 1;
    }
  }
  return new Cart();
}

const FORWARD = "Forward `this`, the arguments and the result.";

await runChecks({
  "at first it acts like the decorator": () => {
    const { lines, numbered, cart } = setUp();
    same(numbered.enabled, true, "`enabled` starts as true.");
    same(cart.add(4, 3), 112, FORWARD);
    same(lines, ["add 1"], "Give `decorator` the method and the context.");
  },
  "switched off, calls go straight to the original": () => {
    const { lines, numbered, cart } = setUp();
    numbered.enabled = false;
    same(cart.add(4, 3), 112, FORWARD);
    same(cart.count(), 1, "Each method has its own original.");
    same(lines, [], "Read `enabled` at call time, in a wrapper of your own.");
  },
  "switched back, the wrapper has its state": () => {
    const { lines, numbered, cart } = setUp();
    for (const enabled of [true, false, true]) {
      numbered.enabled = enabled;
      cart.add(1, 1);
    }
    same(lines, ["add 1", "add 2"], "Apply `decorator` once for each method.");
  },
  "a class defined while it is off can be switched on": () => {
    const { lines, numbered } = setUp();
    numbered.enabled = false;
    const cart = cartWith(numbered);
    numbered.enabled = true;
    cart.count();
    same(lines, ["count 1"], "Do not read `enabled` at decoration time.");
  },
  "two switches are independent": () => {
    const [first, second] = [setUp(), setUp()];
    second.numbered.enabled = false;
    first.cart.count();
    same(first.lines, ["count 1"], "Each result has its own `enabled`.");
  },
  "a decorator that returns nothing is applied all the same": async () => {
    let applied = 0;
    const cart = cartWith(switchable(() => void applied++));
    ensure(applied === 2, "Apply `decorator` when the class is defined.");
    const advice = "If `decorator` returns nothing, use the method.";
    same(await succeeds(() => cart.add(4, 3), advice), 112, advice);
  },
});
