// example: legacy
import { ensure, runChecks, same, succeeds } from "../check.ts";
import { type Decorator, stack } from "./solution.ts";

/** Wraps by changing the descriptor. */
function changing(label: string): Decorator {
  return (_target, _key, descriptor) => {
    const method = descriptor!.value;
    descriptor!.value = () => `${label}(${method()})`;
  };
}

/** Wraps by returning another descriptor. */
function returning(label: string): Decorator {
  return (_target, _key, descriptor) => ({
    ...descriptor,
    value: () => `${label}(${descriptor!.value()})`,
  });
}

/** Replaces a class with a subclass that has one more label. */
function extending(label: string): Decorator {
  return (target) =>
    class extends (target as new () => { labels: string[] }) {
      constructor() {
        super();
        this.labels.push(label);
      }
    };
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
    const route: Decorator = (target, key, descriptor) => {
      seen = [target, key, descriptor!.value];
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
  "on a class, each decorator gets the class from the one below": () => {
    @stack(extending("a"), extending("b"))
    class Reports {
      labels: string[] = [];
    }
    same(
      new Reports().labels,
      ["b", "a"],
      "With no key, pass a returned class on as the target, and return the last.",
    );
  },
  "a class decorator may only record": async () => {
    const seen: unknown[] = [];
    const controller: Decorator = (target) => void seen.push(target);
    const advice = "When a decorator returns nothing, keep the class so far.";
    const Class = await succeeds(() => {
      @stack(controller, controller, extending("a"))
      class Reports {
        labels: string[] = [];
      }
      return Reports;
    }, advice);
    ensure(seen.length === 2 && seen.every((one) => one === Class), advice);
  },
});
