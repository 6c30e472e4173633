/// <reference lib="dom" />

import { ask } from "./compiler/client.ts";
import type { Draft } from "./compiler/protocol.ts";
import type { EditTarget } from "./edit_target.ts";
import { DecoratorSwitch, playgroundTarget } from "./playground.ts";
import {
  type Attempt,
  markProgress,
  PLAYGROUND,
  readAttempt,
  UNREADABLE_PREFIX,
  unreadableEntry,
  watchAttempt,
  writeAttempt,
} from "./progress.ts";
import { Runs } from "./runs.ts";
import { forgetFragment, shareLink } from "./share.ts";
import { CodeView } from "./view/code.ts";
import { Panel } from "./view/panel.ts";

/** A text, and what it was written for. */
interface Work {
  text: string;
  /** The playground's switch. */
  legacy?: boolean;
  /** The example of a link, which this page no longer shows. */
  guest?: EditTarget;
}

/** The editor of one figure, from its first opening until the page is left. */
export class Session {
  readonly #button: HTMLElement;
  readonly #own: EditTarget;
  readonly #switch?: DecoratorSwitch;
  /** The name that the reader's text is saved under, if it is. */
  readonly #saved?: string;
  readonly #panel: Panel;
  readonly #code: CodeView;
  readonly #runs: Runs;
  #guest?: EditTarget;
  #attempt?: Attempt;
  /** True while the text is a link's, which is not the reader's attempt. */
  #borrowed = false;
  /** Whether the share link in the address was opened here. */
  #linked = false;

  constructor(button: HTMLElement, target: EditTarget) {
    const isPlayground = "playground" in button.dataset;
    const saved = this.#saved = isPlayground ? PLAYGROUND : target.exercise;
    this.#button = button;
    this.#own = target;
    this.#attempt = saved ? readAttempt(saved) : undefined;
    if (isPlayground) {
      const figure = button.closest("figure")!;
      this.#switch = new DecoratorSwitch(figure, () => this.#switched());
      this.#switch.legacy = !!this.#attempt?.legacy;
    }
    this.#panel = new Panel(button, {
      run: () => this.#run(),
      step: () => this.step(),
      stop: () => this.#runs.stop(),
      compile: () => this.#compile(),
      reset: () => this.#reset(),
      share: () => this.#share(),
      visit: (position) => this.#code.focus(position),
    });
    this.#code = new CodeView(this.#panel.codeHost, {
      label: `Source of ${target.name}`,
      text: this.#attempt?.text ?? target.original,
      cursor: this.#attempt ? 0 : target.start,
      onChange: (typed) => {
        this.#panel.isChanged = this.#code.text !== target.original;
        if (typed) this.#edited();
      },
      types: {
        draft: () => this.#draft,
        checked: (mistakes) => {
          this.#panel.mistakes.show(this.#target.name, mistakes);
          this.#compile();
        },
      },
    });
    this.#runs = new Runs(this.#panel, this.#code, !!target.exercise);
    this.#switch?.followAddress();
    if (!saved) return;
    watchAttempt(saved, () => this.#adopt(readAttempt(saved)));
    if (unreadableEntry(saved)) {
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
    // The playground opens with its page, before the reader has asked to type.
    if (this.#switch) return;
    this.#code.focus();
    this.#panel.reveal();
  }

  close(): void {
    this.#runs.stop();
    this.#panel.isOpen = false;
  }

  step(): void {
    this.#runs.start(this.#draft, true);
  }

  notify(text: string): void {
    this.#panel.notify(text);
  }

  /** Shows someone else's text. */
  offer(work: Work): void {
    this.#show(work);
    this.#borrowed = this.#linked = true;
    const missing = work.guest?.original
      ? "Its example is no longer here, but it runs as it did."
      : "Its example is no longer here, so its imports may fail.";
    this.notify([
      "This code came from a link, not from the book. It runs only when you press Run.",
      work.guest ? missing : "",
      this.#attempt ? "Your own attempt is kept unless you edit this." : "",
    ].join(" "));
  }

  get #target(): EditTarget {
    return this.#guest ??
      (this.#switch ? playgroundTarget(this.#switch.legacy) : this.#own);
  }

  get #draft(): Draft {
    const { example, path, name, reflects } = this.#target;
    return { example, path, name, reflects, source: this.#code.text };
  }

  get #work(): Work {
    const legacy = this.#switch?.legacy;
    return { text: this.#code.text, legacy, guest: this.#guest };
  }

  #show({ text, legacy, guest }: Work): void {
    this.#runs.abandon();
    this.#guest = guest;
    if (this.#switch) this.#switch.legacy = !!legacy;
    this.#code.replace(text);
    this.#panel.clear();
  }

  /** The reader's text stays, to be seen under both. Ours gives way to the other. */
  #switched(): void {
    const { text, legacy } = this.#work;
    const isOurs = text === playgroundTarget(!legacy).original;
    this.#show({
      text: isOurs ? playgroundTarget(!!legacy).original : text,
      legacy,
    });
    if (this.#attempt && !this.#borrowed) this.#edited();
  }

  #edited(): void {
    this.#panel.withdrawUndo();
    // The edited text is saved, so it is what a reload should show.
    if (this.#saved) this.#forgetLink();
    this.#borrowed = false;
    const { text, legacy } = this.#work;
    this.#keep({ text, legacy, passed: !!this.#attempt?.passed });
  }

  /** Follows another tab, whose work the next key here would otherwise erase. */
  #adopt(attempt?: Attempt): void {
    this.#note(attempt);
    this.#panel.withdrawUndo();
    if (attempt && !this.#borrowed) this.#show(attempt);
  }

  async #run(): Promise<void> {
    const borrowed = this.#borrowed;
    const verdict = await this.#runs.start(this.#draft, false);
    if (verdict?.tone === "success" && !borrowed) {
      this.#keep({ text: this.#code.text, passed: true });
    }
  }

  async #compile(): Promise<void> {
    const view = this.#panel.compiled;
    if (!view.isOpen) return;
    view.show(await ask("compiled", this.#draft).catch(() => undefined));
  }

  #reset(): void {
    const [work, attempt] = [this.#work, this.#attempt];
    const borrowed = this.#borrowed;
    const own = borrowed ? attempt : undefined;
    this.#guest = undefined;
    this.#show(own ?? { text: this.#target.original, legacy: work.legacy });
    this.#forgetLink();
    this.#borrowed = false;
    if (attempt) this.#keep(own);
    this.#panel.say(own ? "Back to your attempt." : "Back to the original.");
    if (work.text === this.#code.text && attempt === own) return;
    this.#panel.offerUndo(() => {
      if (borrowed) return this.offer(work);
      this.#show(work);
      this.#keep(attempt);
    });
  }

  /** Takes a share link out of the address, or a reload would bring it back. */
  #forgetLink(): void {
    if (!this.#linked || !location.hash.startsWith("#edit=")) return;
    this.#linked = false;
    forgetFragment();
  }

  #note(attempt?: Attempt): void {
    this.#attempt = attempt;
    if (this.#own.exercise) markProgress(this.#button, attempt);
  }

  #keep(attempt?: Attempt): void {
    if (!this.#saved) return;
    this.#note(attempt);
    if (!writeAttempt(this.#saved, attempt) && attempt) {
      this.notify(
        "This browser refuses to store your attempt, so a reload will lose it. Share gives a link that keeps it.",
      );
    }
  }

  async #share(): Promise<void> {
    try {
      await this.#panel.offerLink(
        await shareLink(this.#target.address, this.#code.text),
      );
    } catch (error) {
      this.#panel.say((error as Error).message, "failure");
    }
  }
}
