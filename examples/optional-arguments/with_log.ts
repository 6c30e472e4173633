import type { Context, Fn } from "./types.ts";

export interface LogOptions {
  /** Goes in brackets at the start of the line. */
  label?: string;
  /** Turns the arguments into text. The default lists them. */
  format?: (args: unknown[]) => string;
}

export function withLog<This, Args extends unknown[], Result>(
  fn: Fn<This, Args, Result>,
  { label, format = (args) => args.join(", ") }: LogOptions = {},
  context?: Context,
): typeof fn {
  const prefix = label === undefined ? "calling" : `[${label}]`;
  const name = String(context?.name ?? fn.name);
  return function (...args) {
    console.log(`${prefix} ${name}(${format(args)})`);
    return fn.apply(this, args);
  };
}
