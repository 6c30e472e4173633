import { keepIdentity } from "./keep_identity.ts";

/** Every method fits this type. */
export type AnyMethod = (...args: never[]) => unknown;
/** A method as its wrapper sees it. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;
export type MethodContext<This = unknown> = Omit<
  ClassMethodDecoratorContext<This>,
  "access"
>;

/** A decorator, standard or legacy, that leaves the method's type as it is. */
export interface DecoratorFor<Accepted> {
  <M extends Accepted>(method: M, context: MethodContext): M;
  (target: object, key: string | symbol, it: { value?: Accepted }): void;
}

/** A decorator, standard or legacy, for a method that returns a promise. */
export interface AsyncDecorator {
  <This, Args extends unknown[], Value>(
    method: (this: This, ...args: Args) => Promise<Value>,
    context: MethodContext,
  ): (this: This, ...args: Args) => Promise<Value>;
  (
    target: object,
    key: string | symbol,
    descriptor: { value?: (...args: never[]) => Promise<unknown> },
  ): { value?: () => Promise<never> };
}

export interface Member {
  name: string;
  isStatic: boolean;
  /** An object that all the decorators of the member are given. */
  owner: object | undefined;
}

/** Makes a decorator of both kinds, which replaces a method with a wrapper. */
export function methodDecorator(
  wrap: (method: Method, member: Member) => Method,
) {
  function decorate(method: unknown, member: Member): Method {
    if (typeof method === "function") {
      return keepIdentity(wrap(method as Method, member), method);
    }
    throw new TypeError(`Cannot decorate ${member.name}: it is not a method`);
  }
  // The result is `never`, so that each decorator can declare its own type.
  return (target: unknown, key: unknown, it?: { value?: unknown }): never => {
    if (typeof key === "object") { // Standard: (method, context)
      const { kind, name, ...context } = key as ClassMemberDecoratorContext;
      return decorate(kind === "method" && target, {
        name: String(name),
        isStatic: context.static,
        owner: context.metadata,
      }) as never;
    }
    // Legacy: (prototype or class, key, descriptor)
    const value = decorate(it?.value, {
      name: String(key),
      isStatic: typeof target === "function",
      owner: target as object,
    });
    return Object.assign(it ?? {}, { value }) as never;
  };
}
