import type { AnyFunction } from "../wraps.ts";

/** `@` on a field that holds a `Base`, and legacy `@` on such a method. */
export interface OnMembers<Base = AnyFunction> {
  <F extends Base>(
    field: undefined,
    context: ClassFieldDecoratorContext<unknown, F>,
  ): (value: F) => F;
  (
    field: undefined,
    context: ClassFieldDecoratorContext,
  ): "this field holds no function that the recipe can take";
  <F extends Base>(
    prototype: object,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<F>,
  ): TypedPropertyDescriptor<F>;
}
