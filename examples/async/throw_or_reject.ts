// example: legacy, mistake
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

function throwing(_target: object, _key: string, member: PropertyDescriptor) {
  const method = member.value;
  member.value = function (this: unknown, ...args: [number]): unknown {
    if (args[0] <= 0) throw new RangeError("The amount must be positive");
    return method.apply(this, args);
  };
}

function rejecting(_target: object, _key: string, member: PropertyDescriptor) {
  const method = member.value;
  async function wrapper(this: unknown, ...args: [number]) {
    if (args[0] <= 0) throw new RangeError("The amount must be positive");
    return await method.apply(this, args);
  }
  member.value = keepIdentity(wrapper, method);
}

class Payments {
  @throwing
  async charge(_cents: number): Promise<void> {}

  @rejecting
  async refund(_cents: number): Promise<void> {}
}

for (const name of ["charge", "refund"] as const) {
  try {
    await new Payments()[name](0).catch(() => console.log(name, "rejected"));
  } catch {
    console.log(name, "threw, and .catch() never saw the error");
  }
}
