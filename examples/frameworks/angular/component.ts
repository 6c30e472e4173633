// example: legacy
import { mount } from "./mount.ts";
import { Component, inject, Injectable, Input } from "@angular/core";

@Injectable({ providedIn: "root" })
class Money {
  format(cents: number): string {
    return `€${(cents / 100).toFixed(2)}`;
  }
}

@Component({ selector: "app-price", template: "{{ money.format(cents) }}" })
class Price {
  readonly money = inject(Money);

  @Input()
  cents = 0;
}

@Component({
  selector: "app-root",
  imports: [Price],
  template: `Tea costs <app-price [cents]="350" />`,
})
class Shop {}

const show = await mount(Shop);
await show("page");
