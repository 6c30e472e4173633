/// <reference lib="dom" />

import { element } from "../../dom.ts";

// A screen reader reads out changes only in a region that was already there.
const region = element("div", { class: "uw-spoken", "aria-live": "polite" });
document.body.append(region);

/** Has a screen reader say what has only been shown. */
export function announce(text: string): void {
  region.textContent = text;
}
