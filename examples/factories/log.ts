import type { Decorator } from "./decorator_type.ts";

export function log(label: string): Decorator {
  return function decorator(fn, context) {
    const name = String(context?.name ?? fn.name);
    return function wrapper(...args) {
      console.log(`[${label}] ${name}(${args.join(", ")})`);
      return fn.apply(this, args);
    };
  };
}
