import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

export function tag(name: string): MethodDecorator {
  return (_target, _key, descriptor: PropertyDescriptor) => {
    const method = descriptor.value;
    function wrapper(this: unknown, ...args: unknown[]): string {
      return `<${name}>${method.apply(this, args)}</${name}>`;
    }
    descriptor.value = keepIdentity(wrapper, method);
  };
}
