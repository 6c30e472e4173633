// example: legacy, mistake
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

const settings = { currency: "not loaded" };

function priced(currency: string | (() => string)) {
  return (_target: object, _key: string, descriptor: PropertyDescriptor) => {
    const method = descriptor.value;
    function wrapper(this: unknown, ...args: unknown[]): string {
      const unit = typeof currency === "function" ? currency() : currency;
      return `${method.apply(this, args)} ${unit}`;
    }
    descriptor.value = keepIdentity(wrapper, method);
  };
}

class Invoice {
  @priced(settings.currency)
  net(): string {
    return "100";
  }

  @priced(() => settings.currency)
  gross(): string {
    return "120";
  }
}

// The program starts, and loads its settings.
settings.currency = "EUR";

console.log("a value:   ", new Invoice().net());
console.log("a function:", new Invoice().gross());
