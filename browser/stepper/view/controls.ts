/// <reference lib="dom" />

import { element } from "../../dom.ts";
import type { Phase } from "../phases.ts";
import { div, span } from "./parts.ts";

/** The buttons, the slider and the keys that move between steps. */
export class Controls {
  readonly element: HTMLElement;
  readonly #back = button("Back", () => this.go(this.#neighbour(-1)));
  readonly #next = button("Next", () => this.go(this.#neighbour(1)));
  readonly #slider = element("input", { type: "range", "aria-label": "Step" });
  readonly #count = span("uw-count");
  readonly #skip = element("input", { type: "checkbox" });
  readonly #inHelper: boolean[];
  readonly #last: number;
  readonly #show: (at: number) => void;
  #at = 0;

  /** The arrays have an element for each step. */
  constructor(
    phases: (Phase | undefined)[],
    inHelper: boolean[],
    show: (at: number) => void,
    close: () => void,
  ) {
    this.#last = phases.length - 1;
    this.#inHelper = inHelper;
    this.#show = show;
    this.#next.classList.add("uw-next");
    this.#back.ariaKeyShortcuts = "ArrowLeft";
    this.#next.ariaKeyShortcuts = "ArrowRight";
    this.#slider.min = "1";
    this.#slider.max = `${phases.length}`;
    this.#slider.style.setProperty("--phases", stripes(phases));
    this.#slider.oninput = (): void => this.go(this.#slider.valueAsNumber - 1);
    this.#count.style.minWidth = `${2 * this.#slider.max.length + 3}ch`;
    this.element = div(
      "uw-transport",
      this.#back,
      this.#next,
      this.#slider,
      this.#count,
      inHelper.includes(true)
        ? element("label", { class: "uw-skip" }, this.#skip, "Skip helpers")
        : "",
      button("Edit the code", close),
    );
    this.element.onkeydown = (event): void => this.#press(event);
  }

  focus(): void {
    this.#next.focus({ preventScroll: true });
  }

  go(to: number): void {
    const at = this.#at = Math.max(0, Math.min(this.#last, to));
    // A button that is really disabled would drop the keyboard's focus.
    this.#back.ariaDisabled = `${at === 0}`;
    this.#next.ariaDisabled = `${at === this.#last}`;
    this.#slider.valueAsNumber = at + 1;
    this.#slider.ariaValueText = this.#count.textContent = `${at + 1} of ${
      this.#last + 1
    }`;
    this.#show(at);
  }

  #neighbour(direction: number): number {
    let to = this.#at + direction;
    while (this.#skip.checked && this.#inHelper[to]) to += direction;
    return to < 0 ? this.#at : to;
  }

  #press(event: KeyboardEvent): void {
    const to = {
      ArrowLeft: this.#neighbour(-1),
      ArrowRight: this.#neighbour(1),
      Home: 0,
      End: this.#last,
    }[event.key];
    if (to === undefined || event.altKey || event.metaKey || event.ctrlKey) {
      return;
    }
    event.preventDefault();
    this.go(to);
  }
}

function button(label: string, onclick: () => void): HTMLButtonElement {
  const made = element("button", { type: "button", class: "action" }, label);
  made.onclick = onclick;
  return made;
}

/** The slider's track, in the colour of each step's phase. */
function stripes(phases: (Phase | undefined)[]): string {
  const stops = phases.flatMap((phase, index) => {
    if (index + 1 < phases.length && phases[index + 1] === phase) return [];
    const end = 100 * (index + 0.5) / Math.max(1, phases.length - 1);
    return `var(--${phase ?? "line"}) 0 ${end.toFixed(2)}%`;
  });
  return `linear-gradient(to right, ${stops.join(", ")})`;
}
