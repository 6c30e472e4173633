import { isDeclaredAsync } from "./shared/declared_async.ts";
import { DESCRIPTOR_KEY } from "./shared/descriptor_key.ts";
import { keepSync } from "./shared/keep_sync.ts";
import { checkOptions } from "./shared/options.ts";
import type { AnyClass } from "./wraps.ts";

export interface EveryMethodOptions {
  /** The names of the methods to leave alone. Default: none. */
  except?: readonly (string | symbol)[] | undefined;
}

/** A method decorator of either kind. */
type EitherDecorator = (first: never, second: never, third: never) => unknown;

/**
 * A class decorator that puts `decorate` on each method the class declares.
 *
 * @example
 * @everyMethod(log, { except: ["signIn"] }) class Api { signIn() {} }
 */
export function everyMethod(
  decorate: EitherDecorator,
  options?: EveryMethodOptions,
): <C extends AnyClass>(target: C, context?: ClassDecoratorContext) => C {
  const source = typeof decorate === "function" ? String(decorate) : "class ";
  if (/^class[\s{]/.test(source)) {
    throw new TypeError("everyMethod: pass a decorator: @everyMethod(log)");
  }
  const { except = [] }: EveryMethodOptions = checkOptions("everyMethod", {
    except: { expected: "an array of names", accepts: Array.isArray },
  }, options);

  return (target, context) => {
    if (typeof target !== "function" || !target.prototype) {
      throw new TypeError("everyMethod: put it on a class");
    }
    const { prototype } = target;
    for (const key of except) {
      if (Object.hasOwn(prototype, key)) continue;
      throw new TypeError(
        `everyMethod: "except" names ${String(key)}, ` +
          "but the class declares no such method",
      );
    }
    for (const key of Reflect.ownKeys(prototype)) {
      const own = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
      if (key === "constructor" || except.includes(key)) continue;
      const descriptor = seeThroughBind(own);
      if (descriptor === own && DESCRIPTOR_KEY in Object(own.get)) {
        throw new TypeError(
          `everyMethod: ${
            String(key)
          } has an old short @bind; copy it again, ` +
            `or list it in "except"`,
        );
      }
      if (typeof descriptor.value !== "function") continue;
      const watch = isDeclaredAsync(descriptor.value)
        ? undefined
        : keepSync(descriptor.value, String(key));
      if (watch) descriptor.value = watch.inner;

      const args = context
        ? [descriptor.value, methodContext(key, descriptor, context)]
        : [prototype, key, descriptor];
      const result = Reflect.apply(decorate, undefined, args);
      if (context && result) seeThroughBind(descriptor).value = result;
      const decorated = !context && result || descriptor;
      const slot = seeThroughBind(decorated);
      if (watch && slot.value && slot.value !== watch.inner) {
        slot.value = watch.outer(slot.value);
      }
      Object.defineProperty(prototype, key, decorated);
    }
    return target;
  };
}

/** `bind` may have made a method into a getter. It is a method all the same. */
function seeThroughBind(descriptor: PropertyDescriptor): PropertyDescriptor {
  return Object(descriptor.get)[DESCRIPTOR_KEY] ?? descriptor;
}

/** What a standard decorator would have got, had it stood on the method. */
function methodContext(
  name: string | symbol,
  descriptor: PropertyDescriptor,
  classContext: ClassDecoratorContext,
): object {
  return {
    kind: "method",
    name,
    static: false,
    private: false,
    metadata: Reflect.get(classContext, "metadata"),
    access: {
      has: (object: object) => name in object,
      get: (object: object) => Reflect.get(object, name),
    },
    addInitializer(): never {
      throw new TypeError(
        "everyMethod cannot run a decorator's addInitializer; " +
          `put that decorator on ${String(name)} itself`,
      );
    },
    [DESCRIPTOR_KEY]: descriptor,
  };
}
