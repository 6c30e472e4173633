import type { AnyFunction } from "../wraps.ts";
import type { OnMembers } from "./member_types.ts";

/** The spellings of a recipe that leaves a function's type as it is. */
export type KeepsType<Options> = OnMembers & {
  <F extends AnyFunction>(fn: F, options?: Options): F;
  <F extends AnyFunction>(method: F, context: ClassMethodDecoratorContext): F;
  (options?: Options): OnMembers & {
    <F extends AnyFunction>(fn: F, context?: ClassMethodDecoratorContext): F;
  };
};
