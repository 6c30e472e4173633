// example: legacy
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

function adminOnly(_target: object, _key: string, member: PropertyDescriptor) {
  const method = member.value;
  function wrapper(this: unknown, role: string, ...rest: unknown[]) {
    return role === "admin" ? method.call(this, role, ...rest) : "refused";
  }
  member.value = keepIdentity(wrapper, method);
}

abstract class Report {
  @adminOnly
  show(_role: string): string {
    return this.render();
  }

  protected abstract render(): string;
}

class Salaries extends Report {
  protected render(): string {
    return "the salaries";
  }
}

class Bonuses extends Salaries {
  override show(_role: string): string {
    return "the bonuses";
  }
}

console.log("overrides render:", new Salaries().show("guest"));
console.log("overrides show:  ", new Bonuses().show("guest"));
