/// <reference lib="dom" />

import { element } from "../../dom.ts";
import type { Recording } from "../../stepper/recording.ts";
import { mountStepper } from "../../stepper/view.ts";
import type { Verdict } from "../verdict.ts";
import { CompiledView } from "./compiled.ts";
import { highlight } from "./language.ts";
import { MistakesView } from "./mistakes.ts";
import { OutputView } from "./output.ts";

interface Actions
  extends Record<"run" | "step" | "stop" | "reset" | "share", () => void> {
  /** The Compiled view was opened, and needs its text. */
  compile(): void;
  /** The reader chose an error, at this place in the text. */
  visit(position: number): void;
}

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** All of the editor that is not the code: its buttons, messages and output. */
export class Panel {
  readonly codeHost: HTMLElement = element("div", { class: "uw-code" });
  readonly output: OutputView = new OutputView();
  readonly compiled: CompiledView = new CompiledView();
  readonly mistakes: MistakesView;
  readonly #toggle: HTMLElement;
  readonly #figure: HTMLElement;
  readonly #root: HTMLElement;
  readonly #run: HTMLButtonElement;
  readonly #step: HTMLButtonElement;
  readonly #stop: HTMLButtonElement;
  #stepper?: HTMLElement;
  readonly #undo = button("Undo reset");
  readonly #notice = element("div", { class: "uw-notice", role: "alert" });
  readonly #status = element("span", { class: "uw-status", role: "status" });
  readonly #progress = element("progress", {
    "aria-label": "Download of the compiler",
  });
  readonly #link = element("input", {
    class: "uw-link",
    readonly: "",
    "aria-label": "Link to this code",
  });

  /** Puts itself, closed, under the listing that `toggle` belongs to. */
  constructor(toggle: HTMLElement, actions: Actions) {
    this.#toggle = toggle;
    this.#figure = toggle.closest("figure")!;
    this.#run = button("Run", actions.run);
    this.#run.classList.add("uw-run");
    this.#run.ariaKeyShortcuts = "Control+Enter Meta+Enter";
    this.#run.append(
      element("kbd", { "aria-hidden": "true" }, IS_APPLE ? "⌘↵" : "Ctrl ↵"),
    );
    this.#step = button("Step", actions.step);
    this.#stop = button("Stop", actions.stop);
    this.mistakes = new MistakesView(actions.visit);
    const compiled = button("Compiled", () => {
      this.compiled.isOpen = !this.compiled.isOpen;
      compiled.ariaPressed = String(this.compiled.isOpen);
      actions.compile();
    });
    compiled.ariaPressed = "false";
    this.#root = element(
      "div",
      { class: "uw-editor", hidden: "" },
      this.#notice,
      this.codeHost,
      element(
        "div",
        { class: "uw-controls" },
        this.#run,
        this.#step,
        this.#stop,
        compiled,
        button("Reset", actions.reset),
        button("Share", actions.share),
        this.#undo,
        this.#progress,
        this.#status,
        this.#link,
      ),
      element(
        "div",
        { class: "uw-findings" },
        this.mistakes.element,
        this.output.element,
        this.compiled.element,
      ),
    );
    // On the way down, before CodeMirror takes the keys for a new line.
    this.#root.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) actions.run();
    }, { capture: true });
    this.clear();
    toggle.closest(".uw-source")!.after(this.#root);
  }

  get isOpen(): boolean {
    return !this.#root.hidden;
  }

  set isOpen(open: boolean) {
    this.#stepper?.remove();
    this.#root.hidden = !open;
    this.#figure.toggleAttribute("data-editing", open);
    this.#toggle.textContent = open ? "Close" : "Edit";
    this.#toggle.ariaExpanded = String(open);
  }

  /** Whether the text is other than the book's. */
  set isChanged(changed: boolean) {
    this.#root.toggleAttribute("data-changed", changed);
  }

  /** Scrolls the page, if need be, until the code and its buttons are in sight. */
  reveal(): void {
    this.#run.parentElement!.scrollIntoView({ block: "nearest" });
  }

  /** Back to how it is before any run. */
  clear(): void {
    this.#stepper?.remove();
    this.#setRunning(false);
    this.output.clear();
    this.mistakes.clear();
    this.notify("");
    this.say("");
  }

  /** A message that stays above the code. */
  notify(text: string): void {
    if (this.#notice.textContent !== text) this.#notice.textContent = text;
  }

  /** A message beside the buttons, until the next one. */
  say(text: string, tone: Verdict["tone"] = "plain"): void {
    if (this.#status.textContent !== text) this.#status.textContent = text;
    this.#status.dataset.tone = tone;
    this.#progress.hidden = this.#link.hidden = true;
    this.withdrawUndo();
  }

  /** A phone has no key for undoing, and Reset can erase an hour's work. */
  offerUndo(undo: () => void): void {
    this.#undo.hidden = false;
    this.#undo.onclick = undo;
  }

  withdrawUndo(): void {
    if (document.activeElement === this.#undo) this.#run.focus();
    this.#undo.hidden = true;
  }

  /** `loading` if the compiler has yet to arrive. */
  begin(loading: boolean): void {
    this.#stepper?.remove();
    this.#setRunning(true);
    this.output.clear();
    this.say(loading ? "Loading the compiler…" : "Compiling…");
    this.#progress.hidden = !loading;
  }

  started(recorded: boolean): void {
    this.say(recorded ? "Recording…" : "Running…");
    if (!recorded) this.output.open();
  }

  finish({ summary, tone, report }: Verdict): void {
    this.#setRunning(false);
    this.output.finish(report);
    this.say(summary, tone);
  }

  /** Shows a recording in the place of the code, until the reader leaves it. */
  replay(recording: Recording): void {
    this.#setRunning(false);
    this.say("");
    this.#stepper = mountStepper(this.#root, recording, {
      highlight,
      close: () => {
        this.#stepper?.remove();
        this.#step.focus();
      },
    });
  }

  /** Copies a link, and shows it too, as a browser may refuse the clipboard. */
  async offerLink(url: string): Promise<void> {
    const copied = await navigator.clipboard?.writeText(url)
      .then(() => true, () => false);
    this.say(copied ? "Link copied." : "Copy this link.");
    this.#link.hidden = false;
    this.#link.value = url;
    if (!copied) this.#link.select();
  }

  #setRunning(running: boolean): void {
    // A button that is disabled under the keyboard's focus would drop it.
    if (!running && document.activeElement === this.#stop) this.#run.focus();
    this.#stop.disabled = !running;
    this.#root.toggleAttribute("data-running", running);
  }
}

function button(label: string, action?: () => void): HTMLButtonElement {
  const made = element("button", { type: "button", class: "action" }, label);
  made.onclick = action ?? null;
  return made;
}
