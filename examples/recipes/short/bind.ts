// Ties a method to its instance, so that it can be passed as a callback.
// Use: @bind onClick(event: Event) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import { keepIdentity } from "./helpers/keep_identity.ts";
import type {
  AnyMethod,
  Method,
  MethodContext,
} from "./helpers/method_decorator.ts";
import { perInstance } from "./helpers/per_instance.ts";

/** As a standard decorator. */
export function bind(
  method: unknown,
  context: MethodContext & { private: false },
): void;
/** As a legacy decorator. */
export function bind(
  target: object,
  key: string | symbol,
  descriptor: { value?: AnyMethod },
): PropertyDescriptor;
export function bind(
  _target: unknown,
  context: MethodContext | string | symbol,
  descriptor?: PropertyDescriptor,
): PropertyDescriptor | undefined {
  if (typeof context !== "object") return bindOnRead(context, descriptor);

  const kind: string = context.kind;
  if (kind !== "method") throw new TypeError("@bind goes on a method");
  context.addInitializer(function () {
    const instance = this as object;
    // Read now, since there may be an override, or more decorators above.
    const method = Reflect.get(instance, context.name) as Method;
    defineMethod(instance, context.name, bound(method, instance));
  });
  return undefined;
}

function bound(method: Method, instance: unknown): Method {
  const wrapper: Method = (...args): unknown => method.apply(instance, args);
  return keepIdentity(wrapper, method);
}

/** Not enumerable, like any method, so it stays out of spreads and keys. */
function defineMethod(owner: object, key: PropertyKey, value: unknown): void {
  const property = { value, writable: true, configurable: true };
  Object.defineProperty(owner, key, property);
}

/**
 * A legacy decorator never meets the instance, so a getter binds on demand.
 * NestJS passes over getters when it looks for routes: do not bind a route.
 */
function bindOnRead(
  key: PropertyKey,
  descriptor: PropertyDescriptor = {},
): PropertyDescriptor {
  let method = descriptor.value as Method;
  if (typeof method !== "function") {
    throw new TypeError("@bind goes on a method");
  }
  const bindingOf = perInstance((): { method?: Method } => ({}));

  function get(this: object | undefined): Method {
    // A spy reads the method from the prototype, or with no `this` at all.
    if (!this || Object.hasOwn(this, "constructor")) return method;
    return bindingOf(this).method ??= bound(method, this);
  }
  function set(this: object, value: unknown): void {
    defineMethod(this, key, value);
  }
  delete descriptor.value;
  delete descriptor.writable;
  // Decorators above this one can still read and write `value`, through the
  // Proxy. defineProperty, which refuses `value` beside `get`, does not see it.
  const live = new Proxy(Object.assign(descriptor, { get, set }), {
    get: (_, name): unknown =>
      name === "value" ? method : Reflect.get(descriptor, name),
    set(_, name, value: Method): boolean {
      if (name !== "value") return Reflect.set(descriptor, name, value);
      method = value;
      return true;
    },
  });
  // @everyMethod finds the method here.
  Reflect.set(get, Symbol.for("unwrapped.descriptor"), live);
  return live;
}
