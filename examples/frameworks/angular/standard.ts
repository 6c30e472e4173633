import { mount } from "./mount.ts";
import { Component } from "@angular/core";
import { log } from "../../recipes/short/log.ts";

@Component({
  selector: "app-root",
  template: `<button (click)="add('tea')">Add</button>`,
})
class Shop {
  @log
  add(_item: string): number {
    return 1;
  }
}

await mount(Shop);
document.querySelector("button")!.click();
