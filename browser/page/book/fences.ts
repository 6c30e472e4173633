/// <reference lib="dom" />

import { element } from "../../dom.ts";
import { copy } from "../figure/copy.ts";

/** The button lies on the fence's edge, so adding it moves nothing. */
export function addFenceButtons(): void {
  for (const fence of document.querySelectorAll("pre.fence")) {
    const button = element(
      "button",
      { type: "button", class: "action" },
      "Copy",
    );
    button.onclick = (): Promise<void> => copy(button, fence.textContent);
    const frame = element("div", { class: "fenced" });
    fence.replaceWith(frame);
    frame.append(fence, button);
  }
}
