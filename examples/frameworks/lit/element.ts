import "../dom.ts";
import { html, LitElement, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

@customElement("stock-badge")
export class StockBadge extends LitElement {
  @property({ type: Number })
  accessor count = 0;

  override render(): TemplateResult {
    console.log("render");
    return html`${this.count} in stock`;
  }
}

document.body.innerHTML = `<stock-badge count="5"></stock-badge>`;
const badge = document.querySelector<StockBadge>("stock-badge")!;
await badge.updateComplete;
console.log(badge.shadowRoot!.textContent);

badge.count += 1;
badge.count += 1;
await badge.updateComplete;
console.log(badge.shadowRoot!.textContent);
