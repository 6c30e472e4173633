/// <reference lib="dom" />

// The stepper as the editor sees it. It is part of the editor's bundle.

import { h, render } from "../../engine/deps/preact.ts";
import type { Recording } from "./recording.ts";
import { Timeline } from "./timeline.ts";
import { type Options, Stepper } from "./view/stepper.tsx";

/** Appends a view of a recording, which has at least one step, to `host`. */
export function mountStepper(
  host: HTMLElement,
  recording: Recording,
  options: Options,
): HTMLElement {
  const root = host.appendChild(document.createElement("div"));
  root.className = "uw-stepper";
  render(h(Stepper, { ...options, timeline: new Timeline(recording) }), root);
  root.scrollIntoView({ block: "start" });
  return root;
}
