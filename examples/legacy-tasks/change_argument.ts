// example: legacy
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

type Step = { key: string; index: number; run(value: unknown): unknown };

const steps = new WeakMap<object, Step[]>();

function parameter(run: Step["run"]) {
  return (target: object, key: string, index: number): void => {
    steps.set(target, [...steps.get(target) ?? [], { key, index, run }]);
  };
}

function prepared(target: object, key: string, member: PropertyDescriptor) {
  const method = member.value;
  const own = steps.get(target)?.filter((step) => step.key === key) ?? [];
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    for (const { index, run } of own) args[index] = run(args[index]);
    return method.apply(this, args);
  }
  member.value = keepIdentity(wrapper, method);
}

const trimmed = parameter((value) =>
  typeof value === "string" ? value.trim() : value
);
const positive = (name: string) =>
  parameter((value) => {
    if (typeof value === "number" && value > 0) return value;
    throw new RangeError(`${name} must be positive, and is ${value}`);
  });

class Basket {
  @prepared
  add(@trimmed item: string, @positive("count") count: number): void {
    console.log({ item, count });
  }
}

new Basket().add("  tea ", 2);
try {
  new Basket().add("jam", 0);
} catch (error) {
  console.log(String(error));
}
