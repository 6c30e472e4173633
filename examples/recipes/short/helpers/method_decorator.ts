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
  (
    target: object,
    key: string | symbol,
    descriptor: { value?: Accepted },
  ): void;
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
  return (target: unknown, key: KeyOrContext, legacy?: { value?: unknown }) => {
    if (typeof key === "object") { // Standard: (method, context)
      return decorate(key.kind === "method" && target, {
        name: String(key.name),
        isStatic: key.static,
        owner: key.metadata,
      }) as never;
    }
    // Legacy: (prototype or class, key, descriptor)
    const value = decorate(legacy?.value, {
      name: String(key),
      isStatic: typeof target === "function",
      owner: target as object,
    });
    return Object.assign(legacy ?? {}, { value }) as never;
  };
}

export type KeyOrContext =
  | string
  | symbol
  | Pick<ClassMemberDecoratorContext, "kind" | "name" | "static" | "metadata">;
