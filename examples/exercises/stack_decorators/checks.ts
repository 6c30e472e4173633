// example: legacy
import { ensure, runChecks, same, succeeds } from "../check.ts";
import { type Decorator, stack } from "./solution.ts";

/** Wraps by changing the descriptor. */
function changing(label: string): Decorator {
  return (_target, _key, descriptor) => {
    const method = descriptor.value;
    descriptor.value = () => `${label}(${method()})`;
  };
}

/** Wraps by returning another descriptor. */
function returning(label: string): Decorator {
  return (_target, _key, { value: method, ...rest }) => ({
    ...rest,
    value: () => `${label}(${method()})`,
  });
}

function callWith(decorator: Decorator): Promise<string> {
  return succeeds(() => {
    class Reports {
      @decorator
      sales(): string {
        return "sales";
      }
    }
    return new Reports().sales();
  }, "A decorator may return nothing. The next one still needs a descriptor.");
}

await runChecks({
  "the first decorator is the outermost": async () => {
    same(
      await callWith(stack(changing("a"), changing("b"), changing("c"))),
      "a(b(c(sales)))",
      "Apply them all, starting from the last, as a stack of @ lines does.",
    );
  },
  "one stack can go on two methods": async () => {
    const both = stack(changing("a"), changing("b"));
    same(
      [await callWith(both), await callWith(both)],
      ["a(b(sales))", "a(b(sales))"],
      "reverse() and pop() change the array itself. Work on a copy.",
    );
  },
  "a returned descriptor takes effect": async () => {
    same(
      await callWith(stack(returning("a"), changing("b"), returning("c"))),
      "a(b(c(sales)))",
      "Pass a returned descriptor to the next decorator, and return the last.",
    );
  },
  "a decorator that records sees the wrappers below it": () => {
    let seen: unknown[] = [];
    const route: Decorator = (target, key, { value }) => {
      seen = [target, key, value];
    };
    class Reports {
      @stack(route, returning("log"))
      sales(): void {}
    }
    const { prototype } = Reports;
    ensure(
      seen[0] === prototype && seen[1] === "sales",
      "Give each decorator the target and the key that you were given.",
    );
    ensure(
      seen[2] === prototype.sales,
      "The method that was recorded is not the one on the class, so a " +
        "framework would lose the route. Add no wrapper of your own.",
    );
  },
});
