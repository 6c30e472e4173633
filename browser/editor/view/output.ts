/// <reference lib="dom" />

import { BOX_DRAWING } from "../../../engine/figure/box_drawing.ts";
import type { Chunk } from "../../../engine/run/output.ts";
import { element } from "../../dom.ts";

// deno-lint-ignore no-control-regex
const COLOUR_CODE = /\x1b\[[\d;]*m/g;

/** A run's output, in the markup of a recorded one but labelled as the browser's. */
export class OutputView {
  readonly #text = element("samp");
  readonly #pre = element(
    "pre",
    { "data-output": "", tabindex: "0" },
    this.#text,
  );
  readonly #remark = element("div", { class: "uw-remark" }, "No output.");
  readonly #label = element(
    "div",
    { class: "uw-origin" },
    element("b", {}, "Output in your browser"),
  );
  readonly element: HTMLElement = element(
    "div",
    { class: "uw-result", "data-kind": "output", "data-live": "", hidden: "" },
    this.#label,
    this.#pre,
    this.#remark,
  );

  /** Empties and hides it. */
  clear(): void {
    this.element.hidden = this.#pre.hidden = this.#remark.hidden = true;
    this.#text.replaceChildren();
    this.#pre.className = "";
  }

  /** Shows it, and scrolls the page if need be to where the first lines appear. */
  open(): void {
    if (!this.element.hidden) return;
    this.element.hidden = false;
    this.#label.scrollIntoView({ block: "nearest" });
  }

  print({ stream, text }: Chunk): void {
    const plain = text.replace(COLOUR_CODE, "");
    const last = this.#text.lastChild;
    this.#pre.hidden = false;
    if (BOX_DRAWING.test(text)) this.#pre.className = "uw-boxes";
    if (stream === "stdout") this.#text.append(plain);
    else if (last instanceof HTMLElement) last.append(plain);
    else this.#text.append(element("span", { "data-stderr": "lines" }, plain));
  }

  finish(report?: string): void {
    if (report) {
      this.open();
      this.print({ stream: "stderr", text: `${report}\n` });
    }
    this.#remark.hidden = this.#text.hasChildNodes();
    if (report) this.#pre.scrollTop = this.#pre.scrollHeight;
  }
}
