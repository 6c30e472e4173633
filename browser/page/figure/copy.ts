/// <reference lib="dom" />

import { around } from "../../dom.ts";
import { announce } from "./announce.ts";
import { listingData } from "./data.ts";

const FEEDBACK_MS = 1600;
const timers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

export function enableCopying(): void {
  document.addEventListener("click", (event) => {
    const button = around(event, ".uw-figure [data-copy]");
    if (!button) return;
    const code = button.closest(".uw-command, .uw-source")!.querySelector(
      "code",
    )!;
    copy(
      button,
      button.dataset.copy === "file"
        ? listingData(button).then(({ standalone }) => standalone)
        : code.textContent,
    );
  });
}

/** Puts `text` on the clipboard, and says on `button` how that went. */
export async function copy(
  button: HTMLElement,
  text: string | Promise<string>,
): Promise<void> {
  try {
    // Safari allows a write only during the click, so it gets a promise of the
    // text.
    const blob = Promise.resolve(text)
      .then((text) => new Blob([text], { type: "text/plain" }));
    await Promise.all([
      blob,
      navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]),
    ]);
    report(button, "Copied");
  } catch {
    report(button, "Could not copy");
  }
}

function report(button: HTMLElement, outcome: string): void {
  const label = button.dataset.label ??= button.textContent;
  // Keeps the button's width, so that a shorter label does not move the other
  // buttons.
  button.style.minWidth = `${button.getBoundingClientRect().width}px`;
  button.textContent = outcome;
  announce(outcome);
  clearTimeout(timers.get(button));
  const restore = (): void => {
    button.textContent = label;
    button.style.minWidth = "";
    announce("");
  };
  timers.set(button, setTimeout(restore, FEEDBACK_MS));
}
