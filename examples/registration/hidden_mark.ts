// example: legacy, mistake
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

// A library's decorator, which marks the function that is on the prototype.
const marked = new WeakSet<object>();
function task(prototype: object, key: string): void {
  marked.add(Reflect.get(prototype, key));
}

function logged(_: object, key: string, descriptor: PropertyDescriptor): void {
  const method = descriptor.value;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    console.log(`calling ${key}`);
    return method.apply(this, args);
  }
  descriptor.value = keepIdentity(wrapper, method);
}

function loggedAtOnce(
  prototype: object,
  key: string,
  descriptor: PropertyDescriptor,
): void {
  logged(prototype, key, descriptor);
  Object.defineProperty(prototype, key, descriptor);
}

class Nightly {
  @logged
  @task
  backUp(): void {}

  @task
  @logged
  sweep(): void {}

  @task
  @loggedAtOnce
  report(): void {}
}

const nightly = new Nightly();
for (const key of ["backUp", "sweep", "report"] as const) {
  if (marked.has(nightly[key])) nightly[key]();
  else console.log(`${key} is not found`);
}
