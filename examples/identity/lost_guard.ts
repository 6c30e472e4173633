// example: legacy, mistake
import "reflect-metadata";
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

// Like NestJS's @UseGuards, this records a rule on the method's function.
function adminOnly(_target: object, _key: string, member: PropertyDescriptor) {
  Reflect.defineMetadata("role", "admin", member.value);
}

function careless(_target: object, _key: string, member: PropertyDescriptor) {
  const method = member.value;
  member.value = function (this: unknown, ...args: unknown[]): unknown {
    return method.apply(this, args);
  };
}

function careful(_target: object, _key: string, member: PropertyDescriptor) {
  const method = member.value;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return method.apply(this, args);
  }
  member.value = keepIdentity(wrapper, method);
}

class Payroll {
  @careless
  @adminOnly
  salaries(): void {}

  @careful
  @adminOnly
  bonuses(): void {}
}

for (const key of ["salaries", "bonuses"] as const) {
  const role = Reflect.getMetadata("role", Payroll.prototype[key]);
  console.log(`${key} is open to:`, role ?? "everyone");
}
