// example: legacy
import { mount } from "./mount.ts";
import { Component, signal, type WritableSignal } from "@angular/core";

interface HasBusy {
  busy: WritableSignal<boolean>;
}

function Busy(
  _target: HasBusy,
  _key: string,
  descriptor: { value?: (...args: never[]) => Promise<void> },
): void {
  const method = descriptor.value!;
  descriptor.value = async function (this: HasBusy, ...args) {
    if (this.busy()) return;
    this.busy.set(true);
    try {
      await method.apply(this, args);
    } finally {
      this.busy.set(false);
    }
  };
}

const reply = Promise.withResolvers<void>();

@Component({
  selector: "app-root",
  template: `<button (click)="pay()">{{ busy() ? "Paying" : "Pay" }}</button>`,
})
class Checkout {
  readonly busy = signal(false);

  @Busy
  async pay(): Promise<void> {
    console.log("charging the card");
    await reply.promise;
  }
}

const show = await mount(Checkout);
document.querySelector("button")!.click();
document.querySelector("button")!.click();
await show("after two clicks");
reply.resolve();
await new Promise((resolve) => setTimeout(resolve));
await show("after the reply");
