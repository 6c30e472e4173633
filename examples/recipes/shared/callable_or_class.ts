import type { AnyClass, AnyFunction } from "../wraps.ts";
import type { KeepingDecorator } from "./member_types.ts";

export type KeepsCallable = KeepingDecorator<
  AnyFunction | AnyClass,
  ClassDecoratorContext
>;

/** The spellings of a recipe with no options, for functions and classes. */
export type KeepsTypeOrClass =
  & (<F extends AnyFunction | AnyClass>(
    target: F,
    options?: Record<string, never>,
  ) => F)
  & KeepsCallable
  & ((options?: Record<string, never>) => KeepsCallable);
