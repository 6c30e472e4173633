import "../dom.ts";
import { html, LitElement, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { cancel, debounce } from "../../recipes/debounce.ts";

@customElement("draft-editor")
class DraftEditor extends LitElement {
  @state()
  accessor saves = 0;

  @debounce({ ms: 20 })
  save(): void {
    this.saves++;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cancel(this.save, this);
  }

  override render(): TemplateResult {
    return html`<button @click=${this.save}>saves: ${this.saves}</button>`;
  }
}

for (const leaves of [false, true]) {
  const editor = document.body.appendChild(new DraftEditor());
  await editor.updateComplete;
  const button = editor.shadowRoot!.querySelector("button")!;
  for (let clicks = 0; clicks < 3; clicks++) button.click();
  if (leaves) editor.remove();

  await new Promise((resolve) => setTimeout(resolve, 20));
  await editor.updateComplete;
  console.log(leaves ? "removed," : "kept,", button.textContent);
}
