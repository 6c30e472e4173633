/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import type { Chunk } from "../../../engine/run/output.ts";
import { render } from "../../../engine/deps/preact.ts";
import type { Recording } from "../../stepper/recording.ts";
import { mountStepper } from "../../stepper/view.ts";
import type { Compiled, Mistake } from "../compiler/protocol.ts";
import type { Verdict } from "../verdict.ts";
import { highlight } from "./language.ts";
import { Layout } from "./layout.tsx";
import { withChunk } from "./output.tsx";
import type { Actions, Files, PanelState } from "./state.ts";

/**
 * Holds the state of the editor's tabs, buttons and output, and renders each
 * change.
 */
export class Panel {
  readonly #toggle: HTMLElement;
  readonly #root = document.createElement("div");
  readonly #actions: Actions;
  readonly #state: PanelState = {
    files: {
      names: [],
      edited: [],
      active: "",
      isPython: false,
      isLegacy: false,
      isSwitched: false,
      isChanged: false,
      canUndoReset: false,
    },
    notice: "",
    status: { text: "" },
    isRunning: false,
  };
  #stepper?: HTMLElement;
  #frame = 0;

  /** Puts itself, closed, under the listing that `toggle` belongs to. */
  constructor(toggle: HTMLElement, actions: Actions) {
    this.#toggle = toggle;
    this.#actions = {
      ...actions,
      compile: () => {
        this.#set({ compiled: this.#state.compiled ? undefined : "waiting" });
        this.#scrollTo(".uw-compiled .uw-origin");
        actions.compile();
      },
      switchKind: actions.switchKind && (() => {
        // The button that has the focus is about to go.
        this.#find(".uw-run").focus();
        actions.switchKind!();
      }),
    };
    this.#root.className = "uw-editor";
    this.#root.hidden = true;
    // In the capture phase, before CodeMirror takes the keys for a new line.
    this.#root.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) actions.run();
    }, { capture: true });
    this.#set({});
    toggle.closest(".uw-source")!.after(this.#root);
  }

  /** The element for CodeMirror, which Preact leaves alone. */
  get codeHost(): HTMLElement {
    return this.#find(".uw-code");
  }

  get isOpen(): boolean {
    return !this.#root.hidden;
  }

  set isOpen(open: boolean) {
    this.#closeStepper();
    this.#root.hidden = !open;
    this.#toggle.closest("figure")!.toggleAttribute("data-editing", open);
    this.#toggle.textContent = open ? "Close" : "Edit";
    this.#toggle.ariaExpanded = String(open);
  }

  get showsCompiled(): boolean {
    return !!this.#state.compiled;
  }

  describe(files: Files): void {
    this.#set({ files, ...files.isPython && { compiled: undefined } });
  }

  /** Scrolls the page, if need be, until the code and its buttons are in sight. */
  reveal(): void {
    this.#scrollTo(".uw-controls");
  }

  /** Back to how the panel is before any run. */
  clear(): void {
    this.#closeStepper();
    this.#set({
      isRunning: false,
      output: undefined,
      mistakes: undefined,
      notice: "",
      status: { text: "" },
    });
  }

  /** A message that stays above the code. */
  notify(notice: string): void {
    this.#set({ notice });
  }

  /** A message beside the buttons, until the next one. */
  say(text: string, tone?: Verdict["tone"]): void {
    this.#set({ status: { text, tone } });
  }

  /** A message with a progress bar. `share` is from 0 to 1, if it is known. */
  wait(text: string, share?: number): void {
    this.#set({ status: { text, progress: share ?? null } });
  }

  /** "Solved" must not stand beside a text that was not checked. */
  withdrawSolved(): void {
    if (this.#state.status.tone !== "success") return;
    this.say("Edited since it passed. Run it again.");
  }

  /** `mistakes` is `undefined` if the compiler did not load. */
  showMistakes(mistakes?: Mistake[]): void {
    this.#set({ mistakes: mistakes ?? "unchecked" });
  }

  /** `compiled` is `undefined` if the compiler did not load. */
  showCompiled(compiled?: Compiled): void {
    if (this.showsCompiled) this.#set({ compiled: compiled ?? "failed" });
  }

  begin(): void {
    this.#closeStepper();
    this.#set({ isRunning: true, output: undefined });
  }

  started(recorded: boolean): void {
    this.say(recorded ? "Recording…" : "Running…");
    if (recorded) return;
    this.#set({ output: { chunks: [] } });
    this.#scrollTo("[data-live] .uw-origin");
  }

  /** Renders at most once a frame, however fast the program prints. */
  print(chunk: Chunk): void {
    this.#state.output = withChunk(this.#state.output, chunk);
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#set({}));
  }

  finish({ summary: text, tone, report }: Verdict): void {
    const before = this.#state.output;
    const output = report
      ? withChunk(before, { stream: "stderr", text: `${report}\n` })
      : before;
    this.#set({
      isRunning: false,
      status: { text, tone },
      output: output && { ...output, isFinished: true, report },
    });
    if (!report) return;
    if (!before) this.#scrollTo("[data-live] .uw-origin");
    const printed = this.#find("[data-output]");
    printed.scrollTop = printed.scrollHeight;
  }

  /** Shows a recording in the place of the code, until the reader leaves it. */
  replay(recording: Recording): void {
    this.#set({ isRunning: false, status: { text: "" } });
    this.#stepper = mountStepper(this.#root, recording, {
      highlight,
      record: this.#actions.step,
      close: () => {
        this.#closeStepper();
        this.#find(".uw-start-steps").focus();
      },
    });
  }

  /** Copies a link, and shows it too, as a browser may refuse the clipboard. */
  async offerLink(link: string): Promise<void> {
    const copied = await navigator.clipboard?.writeText(link)
      .then(() => true, () => false);
    const text = copied ? "Link copied." : "Copy this link.";
    this.#set({ status: { text, link } });
    if (!copied) this.#find<HTMLInputElement>(".uw-link").select();
  }

  #closeStepper(): void {
    this.#stepper?.remove();
  }

  #set(change: Partial<PanelState>): void {
    const state = Object.assign(this.#state, change);
    // A focused button loses the keyboard's focus when it is disabled or
    // removed.
    const focused = document.activeElement;
    const isLeaving = !state.isRunning && focused?.matches(".uw-stop") ||
      !state.files.canUndoReset && focused?.matches(".uw-undo");
    if (isLeaving && this.#root.contains(focused)) {
      this.#find(".uw-run").focus();
    }

    this.#root.toggleAttribute("data-running", state.isRunning);
    this.#root.toggleAttribute("data-changed", state.files.isChanged);
    this.#root.toggleAttribute("data-switched", state.files.isSwitched);
    render(<Layout {...state} actions={this.#actions} />, this.#root);
  }

  #scrollTo(selector: string): void {
    this.#find(selector).scrollIntoView({ block: "nearest" });
  }

  #find<Found extends HTMLElement>(selector: string): Found {
    return this.#root.querySelector(selector)!;
  }
}
