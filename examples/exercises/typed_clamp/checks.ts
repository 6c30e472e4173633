import { runChecks, same } from "../check.ts";
import { decorated } from "../decorated.ts";
import { clamp } from "./solution.ts";

class Dimmer {
  base = 50;

  @clamp(0, 100)
  level(step: number, times: number): number {
    return this.base + step * times;
  }
}

/** Never called: these lines check the types. */
export function misuses(): void {
  class _Lamp {
    // @ts-expect-error: It must refuse a method that returns a string.
    @clamp(0, 100)
    label(): string {
      return "on";
    }
  }

  const level = decorated(Dimmer.prototype.level, clamp(0, 100));
  // @ts-expect-error: Give the wrapper the method's parameter types.
  level.call(new Dimmer(), "5", 2);
  // @ts-expect-error: The wrapper must return a `number`, not `any`.
  level.call(new Dimmer(), 5, 2) satisfies string;
}

await runChecks({
  "a result in the range gets through": () => {
    const level = new Dimmer().level(5, 2);
    same(
      level,
      60,
      level === 0 || level === 100
        ? "Give min only for a result below it, and max only for one above it."
        : "Pass on `this` and the arguments, and return the result.",
    );
  },
  "a result above the range becomes max": () => {
    same(new Dimmer().level(40, 2), 100, "Use Math.min with max.");
  },
  "a result below the range becomes min": () => {
    same(new Dimmer().level(-40, 2), 0, "Use Math.max with min.");
  },
});
