/// <reference lib="dom" />

import type { Frame } from "../recording.ts";
import type { Progress } from "../timeline.ts";
import { order } from "../wording.ts";
import { div, pane, reveal, scroller, span } from "./parts.ts";

/** Calls `put` for each coloured token, in order. */
export type Highlighter = (
  source: string,
  put: (from: number, to: number, classes: string) => void,
) => void;

/** The file that is running, with the lines of the stack marked. */
export class SourceView {
  readonly #title = span("uw-file");
  readonly #area = scroller("uw-lines", "Source");
  readonly element: HTMLElement = pane("source", this.#title, this.#area);
  readonly #files: Record<string, string>;
  readonly #highlight: Highlighter;
  #lines: HTMLElement[] = [];

  constructor(files: Record<string, string>, highlight: Highlighter) {
    this.#files = files;
    this.#highlight = highlight;
  }

  show(file: string, stack: Frame[], progress: Progress[]): void {
    if (this.#title.textContent !== file) this.#open(file);
    for (const line of this.#lines) {
      for (const name of line.getAttributeNames()) line.removeAttribute(name);
    }
    const lineOf = (place: Frame | Progress): HTMLElement | undefined =>
      place.file === file ? this.#lines[place.line - 1] : undefined;

    for (const at of progress) {
      lineOf(at)?.style.setProperty("--note", `"${order(at)}"`);
    }
    for (const frame of stack) {
      const line = lineOf(frame);
      line?.setAttribute("data-waiting", "");
      if (!line || !frame.decorator) continue;
      const { column, text } = frame.decorator;
      line.setAttribute("data-decorator", "");
      line.style.setProperty("--from", `${column}ch`);
      line.style.setProperty("--length", `${text.length}ch`);
    }
    const current = stack[0] && lineOf(stack[0]);
    if (!current) return;
    current.ariaCurrent = "step";
    reveal(this.#area, current, 2.5 * current.offsetHeight);
  }

  #open(file: string): void {
    const source = this.#files[file].trimEnd();
    const lines = [span("uw-text")];
    let done = 0;
    const add = (to: number, classes = ""): void => {
      source.slice(done, to).split("\n").forEach((text, index) => {
        if (index > 0) lines.push(span("uw-text"));
        if (text) lines.at(-1)!.append(classes ? span(classes, text) : text);
      });
      done = to;
    };
    this.#highlight(source, (from, to, classes) => {
      add(from);
      add(to, classes);
    });
    add(source.length);
    this.#lines = lines.map((text, index) =>
      div("", span("uw-number", `${index + 1}`), text)
    );
    this.#title.textContent = file;
    this.#area.replaceChildren(...this.#lines);
  }
}
