type Method = (this: unknown, ...args: never[]) => unknown;

function wrap(method: Method, name: string | symbol): Method {
  return function (...args) {
    console.log(name, args);
    return method.apply(this, args);
  };
}

export function log<M>(method: M, context: ClassMethodDecoratorContext): M;
export function log(
  target: object,
  key: string | symbol,
  descriptor: PropertyDescriptor,
): void;
export function log(
  first: unknown,
  second: ClassMethodDecoratorContext | string | symbol,
  descriptor?: PropertyDescriptor,
): Method | void {
  if (typeof second === "object") return wrap(first as Method, second.name);
  descriptor!.value = wrap(descriptor!.value, second);
}
