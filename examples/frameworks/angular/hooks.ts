// example: legacy, mistake
import { mount } from "./mount.ts";
import { Component, type Type } from "@angular/core";

// deno-lint-ignore no-explicit-any
function Subclassed<Class extends Type<any>>(Base: Class): Class {
  return class extends Base {
    ngOnInit(): void {
      console.log("the hook in the subclass");
      super.ngOnInit?.();
    }
  };
}

function Patched({ prototype }: Type<unknown>): void {
  const original = prototype.ngOnInit;
  prototype.ngOnInit = function (): void {
    console.log("the patched hook");
    original?.call(this);
  };
}

@Subclassed
@Patched
@Component({ selector: "app-root", template: "" })
class Shop {
  ngOnInit(): void {
    console.log("the original hook");
  }
}

await mount(Shop);
