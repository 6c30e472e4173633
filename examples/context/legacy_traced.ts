import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";
import { inSpan } from "./traced.ts";

export function traced(
  _target: object,
  key: string | symbol,
  descriptor: { value?: (...args: never[]) => unknown },
): void {
  const method = descriptor.value!;
  descriptor.value = function (...args) {
    return inSpan(String(key), () => method.apply(this, args));
  };
  keepIdentity(descriptor.value, method);
}
