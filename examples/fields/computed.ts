import { recorder } from "./observable.ts";

export function computed<This extends object, Value>(
  getter: (this: This) => Value,
  _context: ClassGetterDecoratorContext,
): typeof getter {
  const kept = new WeakMap<This, { value: Value; reads: (() => boolean)[] }>();

  return function () {
    let last = kept.get(this);
    if (!last?.reads.every((unchanged) => unchanged())) {
      const outer = recorder.reads;
      const reads = recorder.reads = [];
      try {
        last = { value: getter.call(this), reads };
      } finally {
        recorder.reads = outer;
      }
      kept.set(this, last);
    }
    // A computed value that reads this one depends on the same fields.
    recorder.reads?.push(...last.reads);
    return last.value;
  };
}
