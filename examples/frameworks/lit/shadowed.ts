// example: legacy, mistake
import "../dom.ts";
import { html, LitElement, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

@customElement("stock-badge")
class StockBadge extends LitElement {
  @property({ type: Number })
  count = 5;

  override render(): TemplateResult {
    return html`${this.count} in stock`;
  }
}

const badge = document.body.appendChild(new StockBadge());
await badge.updateComplete;

badge.count = 0;
await badge.updateComplete;
console.log("the property:", badge.count);
console.log("the page:", badge.shadowRoot!.textContent);
