import "../dom.ts";
import { LitElement } from "lit";
import { customElement } from "lit/decorators.js";

function listen(type: string) {
  return <This extends LitElement>(
    _method: unknown,
    context: ClassMethodDecoratorContext<This, (event: Event) => void>,
  ): void => {
    context.addInitializer(function () {
      const listener = (event: Event): void =>
        context.access.get(this).call(this, event);
      this.addController({
        hostConnected: () => document.addEventListener(type, listener),
        hostDisconnected: () => document.removeEventListener(type, listener),
      });
    });
  };
}

@customElement("pop-up")
class PopUp extends LitElement {
  @listen("click")
  dismiss(): void {
    console.log("dismissed");
  }
}

const popUp = document.body.appendChild(new PopUp());
console.log("a click while it is on the page");
document.body.click();

popUp.remove();
console.log("a click after it has gone");
document.body.click();
