/// <reference lib="dom" />

import { element } from "../../dom.ts";
import type { Compiled } from "../compiler/protocol.ts";
import { colouredLines } from "./language.ts";

/** The JavaScript that the reader's file becomes. */
export class CompiledView {
  readonly #origin = element("span");
  readonly #names = element("summary");
  readonly #helpers = listing();
  readonly #fold = element(
    "details",
    { hidden: "" },
    this.#names,
    this.#helpers,
  );
  readonly #code = listing();
  readonly #label = element(
    "div",
    { class: "uw-origin" },
    element("b", {}, "Compiled"),
    " ",
    this.#origin,
  );
  readonly element: HTMLElement = element(
    "div",
    { class: "uw-compiled", hidden: "" },
    this.#label,
    this.#fold,
    this.#code,
  );

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  set isOpen(open: boolean) {
    this.element.hidden = !open;
    if (!open) return;
    this.#origin.textContent = "Compiling…";
    this.#label.scrollIntoView({ block: "nearest" });
  }

  /** There is nothing to give if the compiler did not load. */
  show(compiled?: Compiled): void {
    const { helpers = {}, code = "", version } = compiled ?? {};
    const names = Object.keys(helpers).join(", ");
    this.#origin.textContent = version
      ? `JavaScript from TypeScript ${version}`
      : "The compiler did not load.";
    this.#fold.hidden = names === "";
    this.#names.textContent = `Helpers: ${names}`;
    this.#helpers.replaceChildren(...wrapping(Object.values(helpers).join("")));
    this.#code.replaceChildren(...wrapping(code));
  }
}

function listing(): HTMLElement {
  return element("pre", { tabindex: "0" });
}

/** What an `@` becomes is one very long line, which wraps under its own start. */
function wrapping(code: string): HTMLElement[] {
  return colouredLines(code).map((line) => {
    const indent = /^ */.exec(line.textContent!)![0].length;
    line.style.setProperty("--hang", `${indent + 2}ch`);
    return line;
  });
}
