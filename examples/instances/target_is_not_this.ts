// example: legacy, mistake
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

function onTarget(target: object, _key: string, member: PropertyDescriptor) {
  const method = member.value;
  member.value = (...args: unknown[]) => method.apply(target, args);
}

function onThis(_target: object, _key: string, member: PropertyDescriptor) {
  const method = member.value;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return method.apply(this, args);
  }
  member.value = keepIdentity(wrapper, method);
}

class Customer {
  constructor(readonly name: string) {}

  @onTarget
  greet(): string {
    return `Hello, ${this.name}`;
  }

  @onThis
  thank(): string {
    return `Thank you, ${this.name}`;
  }
}

const ada = new Customer("Ada");
console.log(ada.greet());
console.log(ada.thank());
