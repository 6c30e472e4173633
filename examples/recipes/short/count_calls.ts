// Counts each instance's calls of a method, whether or not they succeed.
// Use: @countCalls render() { ... }, and then callCount(view, "render").
// From Unwrapped (MIT licence). For standard decorators.

export function countCalls<This extends object, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext<This> & { private: false },
) {
  if (typeof context !== "object") throw new Error("Use the legacy form");

  function wrapper(this: This, ...args: Args): Result {
    const count = callCount(this, context.name as keyof This);
    callCountsOf(this).set(context.name, count + 1);
    return method.apply(this, args);
  }
  return Object.defineProperty(wrapper, "name", { value: method.name });
}

export function callCount<This extends object>(object: This, name: keyof This) {
  return callCountsOf(object).get(name) ?? 0;
}

const CALL_COUNTS = new WeakMap<object, Map<PropertyKey, number>>();
const CALL_COUNTS_ID = Symbol("countCalls");

function callCountsOf(object: object): Map<PropertyKey, number> {
  // A hidden id, which a Proxy of the instance (Vue's, say) also has.
  Reflect.defineProperty(object, CALL_COUNTS_ID, { value: {} });
  const hidden = Object.getOwnPropertyDescriptor(object, CALL_COUNTS_ID);
  const self = (hidden?.value ?? object) as object;
  const counts = CALL_COUNTS.get(self) ?? new Map<PropertyKey, number>();
  CALL_COUNTS.set(self, counts);
  return counts;
}
