/// <reference lib="dom" />

import type { EditTarget } from "./edit_target.ts";
import { execute } from "./execute.ts";
import {
  type Attempt,
  markProgress,
  readAttempt,
  UNREADABLE_PREFIX,
  unreadableEntry,
  watchAttempt,
  writeAttempt,
} from "./progress.ts";
import { loadCompiler } from "./run/compiler.ts";
import { shareLink } from "./share.ts";
import { CodeView } from "./view/code.ts";
import { Panel } from "./view/panel.ts";

/** The editor of one figure, from its first opening until the page is left. */
export class Session {
  readonly #button: HTMLElement;
  readonly #target: EditTarget;
  readonly #panel: Panel;
  readonly #code: CodeView;
  #attempt?: Attempt;
  /** True while the text is a link's, which is not the reader's attempt. */
  #borrowed = false;
  /** Whether the share link in the address was opened here. */
  #linked = false;
  #running?: AbortController;

  constructor(button: HTMLElement, target: EditTarget) {
    const { exercise, original, start, name } = target;
    this.#button = button;
    this.#target = target;
    this.#attempt = exercise ? readAttempt(exercise) : undefined;
    this.#panel = new Panel(button, {
      run: () => this.#run(),
      stop: () => this.#running?.abort(),
      reset: () => this.#reset(),
      share: () => this.#share(),
    });
    this.#code = new CodeView(this.#panel.codeHost, {
      label: `Source of ${name}`,
      text: this.#attempt?.text ?? original,
      cursor: this.#attempt ? 0 : start,
      onChange: (typed) => {
        this.#panel.isChanged = this.#code.text !== original;
        if (typed) this.#edited();
      },
    });
    if (!exercise) return;
    watchAttempt(exercise, () => this.#adopt(readAttempt(exercise)));
    if (unreadableEntry(exercise)) {
      this.notify(
        `Your saved attempt is damaged, or comes from a newer version of the site. If you edit this, it moves to a localStorage key that starts with “${UNREADABLE_PREFIX}”.`,
      );
    }
  }

  get isOpen(): boolean {
    return this.#panel.isOpen;
  }

  open(): void {
    this.#panel.isOpen = true;
    this.#code.focus();
    this.#panel.reveal();
  }

  close(): void {
    this.#running?.abort();
    this.#panel.isOpen = false;
  }

  notify(text: string): void {
    this.#panel.notify(text);
  }

  /** Shows someone else's text. `moved` if it was written for another figure. */
  offer(text: string, moved: boolean): void {
    this.#replace(text);
    this.#borrowed = this.#linked = true;
    this.notify([
      "This code came from a link, not from the book. It runs only when you press Run.",
      moved ? "Its example is no longer here, so its imports may fail." : "",
      this.#attempt ? "Your own attempt is kept unless you edit this." : "",
    ].join(" "));
  }

  #edited(): void {
    // Whoever types will run, so the download can overlap the typing.
    loadCompiler().catch(() => {});
    this.#panel.withdrawUndo();
    // The edited text is saved, so it is what a reload should show.
    if (this.#target.exercise) this.#forgetLink();
    this.#borrowed = false;
    this.#keep({ text: this.#code.text, passed: !!this.#attempt?.passed });
  }

  /** Follows another tab, whose work the next key here would otherwise erase. */
  #adopt(attempt?: Attempt): void {
    this.#attempt = attempt;
    markProgress(this.#button, attempt);
    this.#panel.withdrawUndo();
    if (attempt && !this.#borrowed) this.#code.replace(attempt.text);
  }

  async #run(): Promise<void> {
    const panel = this.#panel;
    const [text, borrowed] = [this.#code.text, this.#borrowed];
    this.#running?.abort();
    const running = this.#running = new AbortController();
    this.#code.markError();
    panel.begin();
    const verdict = await execute(this.#target, text, {
      loading: (share) => panel.loading(share),
      started: () => panel.say("Running…"),
      print: (chunk) => panel.output.print(chunk),
    }, running.signal);
    if (this.#running !== running) return;

    this.#running = undefined;
    panel.finish(verdict);
    if (text === this.#code.text) this.#code.markError(verdict.line);
    if (verdict.tone === "success" && !borrowed) {
      this.#keep({ text: this.#code.text, passed: true });
    }
  }

  #reset(): void {
    const [text, attempt] = [this.#code.text, this.#attempt];
    const borrowed = this.#borrowed;
    const own = borrowed ? attempt : undefined;
    this.#replace(own?.text ?? this.#target.original);
    this.#forgetLink();
    this.#borrowed = false;
    if (attempt) this.#keep(own);
    this.#panel.say(own ? "Back to your attempt." : "Back to the original.");
    if (text === this.#code.text && attempt === own) return;
    this.#panel.offerUndo(() => {
      if (borrowed) return this.offer(text, false);
      this.#replace(text);
      this.#keep(attempt);
    });
  }

  /** Takes a share link out of the address, or a reload would bring it back. */
  #forgetLink(): void {
    if (!this.#linked || !location.hash.startsWith("#edit=")) return;
    this.#linked = false;
    history.replaceState(history.state, "", location.href.split("#")[0]);
  }

  #replace(text: string): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#code.replace(text);
    this.#panel.clear();
  }

  #keep(attempt?: Attempt): void {
    const { exercise } = this.#target;
    if (!exercise) return;
    this.#attempt = attempt;
    markProgress(this.#button, attempt);
    if (!writeAttempt(exercise, attempt) && attempt) {
      this.notify(
        "This browser refuses to store your attempt, so a reload will lose it. Share gives a link that keeps it.",
      );
    }
  }

  async #share(): Promise<void> {
    try {
      await this.#panel.offerLink(
        await shareLink(this.#button.dataset, this.#code.text),
      );
    } catch (error) {
      this.#panel.say((error as Error).message, "failure");
    }
  }
}
