// example: legacy, mistake
import { mount } from "./mount.ts";
import { Component, signal } from "@angular/core";
import { debounce } from "../../recipes/debounce.ts";

@Component({
  selector: "with-field",
  template: `<button (click)="save()">field {{ saves }}</button>`,
})
class WithField {
  saves = 0;

  @debounce({ ms: 20 })
  save(): void {
    this.saves++;
    console.log("saved to the field");
  }
}

@Component({
  selector: "with-signal",
  template: `<button (click)="save()">signal {{ saves() }}</button>`,
})
class WithSignal {
  readonly saves = signal(0);

  @debounce({ ms: 20 })
  save(): void {
    this.saves.update((saves) => saves + 1);
    console.log("saved to the signal");
  }
}

@Component({
  selector: "app-root",
  imports: [WithField, WithSignal],
  template: "<with-field />, <with-signal />",
})
class Page {}

const show = await mount(Page);
for (const button of document.querySelectorAll("button")) {
  for (let clicks = 0; clicks < 3; clicks++) button.click();
}
await new Promise((resolve) => setTimeout(resolve, 20));
await show("page");
