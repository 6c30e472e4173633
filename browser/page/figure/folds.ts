/// <reference lib="dom" />

import { around } from "../../dom.ts";

/** Keeps the reader at a listing that has just shrunk out of sight. */
export function enableFolds(): void {
  document.addEventListener("change", (event) => {
    const fold = around(event, ".uw-fold:not(:has(:checked))");
    if (fold && fold.getBoundingClientRect().top < innerHeight / 4) {
      fold.scrollIntoView({ block: "center" });
    }
  });
}

/** Shows all of a folded listing, if `inside` is in the part that is cut off. */
export function unfoldTo(inside: Element): void {
  const pre = inside.closest("pre")!;
  const box = pre.parentElement!.querySelector<HTMLInputElement>(
    ".uw-fold input",
  );
  const { bottom } = inside.getBoundingClientRect();
  if (box && bottom > pre.getBoundingClientRect().bottom) box.checked = true;
}
