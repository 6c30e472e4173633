import type { AnyFunction } from "../wraps.ts";

/** Not a bare function type, which would spoil inference in nested calls. */
export type FieldWrapper<From, To = From> = ((value: From) => To) & {
  name: string;
};

/**
 * Keeps a function's type: called on it, after `@` on a method or a field, or
 * after a legacy `@`. Overloads would lose that type in `pipe(fn, log({}))`.
 */
export interface KeepingDecorator<Base = AnyFunction, Context = never> {
  <
    F extends Base,
    Field extends Base = never,
    Legacy extends Base = never,
    Kind = "",
  >(
    target: [Legacy] extends [never] ? Kind extends "field" ? undefined : F
      : object,
    context?:
      | PropertyKey
      | { kind: Kind }
        & (
          | ClassMethodDecoratorContext
          | ClassFieldDecoratorContext<unknown, Field>
          | Context
        ),
    descriptor?: TypedPropertyDescriptor<Legacy>,
  ): [Legacy] extends [never] ? Kind extends "field" ? FieldWrapper<Field> : F
    : undefined;
}

/** `@` on a field that holds a `Base`, and legacy `@` on such a method. */
export interface OnMembers<Base = AnyFunction> {
  <F extends Base>(
    field: undefined,
    context: ClassFieldDecoratorContext<unknown, F>,
  ): FieldWrapper<F>;
  <F extends Base>(
    prototype: object,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<F>,
  ): TypedPropertyDescriptor<F>;
}
