/// <reference lib="dom" />

import { element } from "../../dom.ts";
import type { Mistake } from "../compiler/protocol.ts";
import { typeErrors } from "../verdict.ts";

/** The underlined errors in words, for those who have no pointer to hover with. */
export class MistakesView {
  readonly #visit: (position: number) => void;
  readonly #title = element("b", { "aria-live": "polite" });
  readonly #list = element("ul");
  #shown = "";
  readonly element: HTMLElement = element(
    "div",
    { class: "uw-mistakes", hidden: "" },
    this.#title,
    this.#list,
  );

  constructor(visit: (position: number) => void) {
    this.#visit = visit;
  }

  /** Appears with the first error, and then stays to say when it has gone. */
  show(edited: string, mistakes?: Mistake[]): void {
    if (mistakes?.length !== 0) this.element.hidden = false;
    // Drawing the same list again would take the focus from its buttons.
    const shown = JSON.stringify(mistakes ?? null);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const [tone, title] = !mistakes
      ? ["plain", "Types not checked: the compiler did not load"]
      : mistakes.length > 0
      ? ["failure", typeErrors(mistakes)]
      : ["success", "No type errors"];
    this.element.dataset.tone = tone;
    this.#title.textContent = title;
    this.#list.replaceChildren(
      ...(mistakes ?? []).map((mistake) => this.#item(mistake, edited)),
    );
  }

  clear(): void {
    this.element.hidden = true;
  }

  #item(mistake: Mistake, edited: string): HTMLElement {
    const { file, line, from, message, excerpt } = mistake;
    const place = element(
      "button",
      { type: "button", class: "action" },
      `Line ${line}`,
    );
    place.onclick = (): void => this.#visit(from);
    const elsewhere = `${
      file.split("/").at(-1)
    } cannot use your file as it is.`;
    return element(
      "li",
      {},
      file === edited ? place : element("p", {}, elsewhere),
      element("code", {}, message, excerpt ? `\n> ${excerpt}` : ""),
    );
  }
}
