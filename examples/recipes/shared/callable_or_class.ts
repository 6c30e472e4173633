import type { AnyClass, AnyFunction } from "../wraps.ts";
import type { OnMembers } from "./member_types.ts";

export type MethodOrClassContext =
  | ClassMethodDecoratorContext
  | ClassDecoratorContext;

/** The spellings of a recipe with no options, for functions and classes. */
export type KeepsTypeOrClass = OnMembers & {
  <F extends AnyFunction | AnyClass>(
    target: F,
    context?: MethodOrClassContext | Record<string, never>,
  ): F;
  (options?: Record<string, never>): OnMembers & {
    <F extends AnyFunction | AnyClass>(
      target: F,
      context?: MethodOrClassContext,
    ): F;
  };
};
