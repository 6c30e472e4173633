// example: legacy, mistake
import { bind } from "../recipes/short/bind.ts";

function autobind(_target: object, key: string, member: PropertyDescriptor) {
  return {
    get(this: object) {
      const value = member.value.bind(this);
      Object.defineProperty(this, key, { value, configurable: true });
      return value;
    },
  };
}

class Button {
  @autobind
  click(): string {
    return "button";
  }

  @bind
  press(): string {
    return "button";
  }
}

class Toggle extends Button {
  override click(): string {
    return `toggle, ${super.click()}`;
  }

  @bind
  override press(): string {
    return `toggle, ${super.press()}`;
  }
}

const toggle = new Toggle();
console.log("autobind:", [toggle.click(), toggle.click()]);
console.log("bind:    ", [toggle.press(), toggle.press()]);
