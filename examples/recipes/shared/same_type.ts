import type { AnyFunction } from "../wraps.ts";
import type { KeepingDecorator } from "./member_types.ts";

/** The spellings of a recipe that leaves a function's type as it is. */
export type KeepsType<Options> =
  & (<F extends AnyFunction>(fn: F, options?: Options) => F)
  & KeepingDecorator
  & ((options?: Options) => KeepingDecorator);
