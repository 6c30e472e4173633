/// <reference lib="dom" />

import { bookIndex } from "./book_index.ts";
import { ask } from "./compiler/client.ts";
import type { Draft } from "./compiler/protocol.ts";
import { isLegacy, withKind } from "./decorator_kind.ts";
import type { EditTarget } from "./edit_target.ts";
import { DecoratorSwitch, playgroundTarget } from "./playground.ts";
import { type Attempt, watchStorage } from "./progress.ts";
import { Runs } from "./runs.ts";
import { SavedWork, UNREADABLE_PREFIX } from "./saved_work.ts";
import { setFragment, shareLink } from "./share.ts";
import { linkNotice, type SharedLink } from "./shared_link.ts";
import { CodeView } from "./view/code.ts";
import { Panel } from "./view/panel.tsx";
import type { Work } from "./work.ts";

/** The editor of one figure, from its first opening until the page is left. */
export class Session {
  /** The figure's own example. */
  readonly #own: EditTarget;
  /** Only the playground has the switch. */
  readonly #switch?: DecoratorSwitch;
  readonly #panel: Panel;
  readonly #code: CodeView;
  readonly #runs: Runs;
  readonly #saved: SavedWork;
  /** The share link whose code is shown in the place of the reader's own. */
  #link?: SharedLink;
  /** The kind of decorator, if the reader has chosen one. */
  #legacy?: boolean;
  /** What undoes each Reset since the last edit, the latest last. */
  #undos: (() => void)[] = [];

  constructor(button: HTMLElement, target: EditTarget) {
    const { slot } = target;
    this.#own = target;
    this.#saved = new SavedWork(slot);
    const { attempt } = this.#saved;
    this.#legacy = attempt?.legacy;
    if (slot === "playground") {
      const figure = button.closest("figure")!;
      this.#switch = new DecoratorSwitch(figure, () => this.#switchKind());
    }
    this.#panel = new Panel(button, {
      run: () => this.#run(),
      step: (showsHelpers) => this.step(showsHelpers),
      stop: () => this.#runs.stop(),
      compile: () => this.#compile(),
      reset: () => this.#reset(),
      undoReset: () => this.#undos.pop()?.(),
      share: () => this.#share(),
      openTab: (name) => this.#code.open(name),
      visit: (name, position) => this.#code.visit(name, position),
      switchKind: target.exercise ? undefined : () => this.#switchKind(),
    });
    this.#code = new CodeView(this.#panel.codeHost, {
      texts: this.#textsOf(attempt),
      cursor: attempt ? 0 : target.start,
      onType: () => this.#edited(),
      onOpen: () => this.#describeWork(),
      types: {
        draft: () => this.#draft,
        checked: (mistakes) => {
          this.#panel.showMistakes(mistakes);
          this.#compile();
        },
      },
    });
    this.#runs = new Runs(this.#panel, this.#code, !!target.exercise);
    this.#describeWork();
    this.#switch?.followAddress();
    watchStorage(() => this.#followStorage());
    if (this.#saved.isUnreadable) {
      this.notify(
        `Your saved attempt is damaged, or comes from a newer version of the site. If you edit this, it moves to a localStorage key that starts with “${UNREADABLE_PREFIX}”.`,
      );
    } else if (attempt && slot.startsWith("example:")) {
      this.notify(
        "These are your saved edits. Reset restores the book’s code.",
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

  step(showsHelpers = false): void {
    this.#runs.start(this.#draft, true, showsHelpers);
  }

  notify(text: string): void {
    this.#panel.notify(text);
  }

  showShared(link: SharedLink): void {
    // An exercise has one file, and its kind of decorator is part of the task.
    if (this.#own.exercise) link = { ...link, work: { text: link.work.text } };
    this.#show(link.edits.attempt ?? link.work, link);
  }

  /** Where the text that is shown is saved. */
  get #store(): SavedWork {
    return this.#link?.edits ?? this.#saved;
  }

  get #target(): EditTarget {
    return this.#link?.foreign ??
      (this.#switch ? playgroundTarget(!!this.#legacy) : this.#own);
  }

  get #draft(): Draft {
    const { example, path, name, reflects, packages } = this.#target;
    const { [name]: source, ...helpers } = this.#code.texts;
    return {
      example: withKind(example, this.#legacy),
      path,
      name,
      reflects,
      source,
      helpers,
      changed: Object.keys(this.#work.files ?? {}),
      active: this.#code.active,
      packages: { ...bookIndex.packages, ...packages },
      hasRecipes: bookIndex.hasRecipes,
    };
  }

  get #work(): Work {
    const target = this.#target;
    const { [target.name]: text, ...helpers } = this.#code.texts;
    const edited = Object.entries(helpers)
      .filter(([path, text]) => text !== target.helpers[path]);
    const files = edited.length > 0 ? Object.fromEntries(edited) : undefined;
    return { text, files, legacy: this.#legacy };
  }

  /** Whether an example is no longer as the book has it. */
  get #isChanged(): boolean {
    const { text, files, legacy } = this.#work;
    return text !== this.#own.original || !!files || legacy !== undefined;
  }

  /** The text of each tab: the reader's where `work` has one, or the book's. */
  #textsOf(work?: Partial<Work>): Record<string, string> {
    const { name, original, helpers } = this.#target;
    return { [name]: work?.text ?? original, ...helpers, ...work?.files };
  }

  #show(work: Partial<Work>, link?: SharedLink): void {
    this.#runs.abandon();
    this.#setLink(link);
    this.#legacy = work.legacy;
    this.#code.replace(this.#textsOf(work));
    this.#panel.clear();
    if (link) this.notify(linkNotice(link, !!this.#saved.attempt));
    this.#describeWork();
  }

  /** Brings the tabs and the switch up to date. */
  #describeWork(): void {
    const { example, name, source, helpers, changed, active } = this.#draft;
    const isMainEdited = source !== this.#target.original;
    if (this.#switch) this.#switch.legacy = isLegacy(example);
    this.#panel.describe({
      names: [name, ...Object.keys(helpers)],
      edited: isMainEdited ? [name, ...changed] : changed,
      active,
      isPython: example.language === "py",
      isLegacy: isLegacy(example),
      isSwitched: isLegacy(example) !== isLegacy(this.#target.example),
      isChanged: this.#isChanged,
      canUndoReset: this.#undos.length > 0,
    });
  }

  /** Keeps edited code, and replaces the playground's untouched sample. */
  #switchKind(): void {
    const { text, files } = this.#work;
    const { example, original } = this.#target;
    const legacy = !isLegacy(this.#draft.example);
    const isBookKind = !this.#switch && legacy === isLegacy(example);
    this.#show({
      text: text === original ? undefined : text,
      files,
      legacy: isBookKind ? undefined : legacy,
    }, this.#link);
    if (this.#link || this.#switch && !this.#saved.attempt) return;
    this.#edited();
  }

  #edited(): void {
    this.#undos = [];
    this.#describeWork();
    this.#panel.withdrawSolved();
    // A link's code becomes the reader's own work, unless it would replace some.
    const { foreign, edits } = this.#link ?? {};
    if (!foreign && !edits?.attempt && !this.#saved.attempt) this.#setLink();
    const isWorthSaving = this.#link || this.#isChanged ||
      !this.#own.slot.startsWith("example:");
    const passed = !!this.#store.attempt?.passed;
    this.#save(isWorthSaving ? { ...this.#work, passed } : undefined);
  }

  /**
   * Loads what another editor has saved in this slot, which a keystroke here
   * would overwrite.
   */
  #followStorage(): void {
    const changed = [this.#saved, this.#link?.edits]
      .filter((store) => store?.refresh() && store.attempt);
    if (changed.length === 0) return;
    this.#undos = [];
    const store = this.#store;
    if (changed.includes(store)) this.#show(store.attempt!, this.#link);
    else this.#describeWork();
  }

  async #run(): Promise<void> {
    const isOwn = !this.#link;
    const verdict = await this.#runs.start(this.#draft, false);
    if (verdict?.tone === "success" && isOwn) {
      this.#save({ ...this.#work, passed: true });
    }
  }

  async #compile(): Promise<void> {
    if (!this.#panel.showsCompiled) return;
    const compiled = await ask("compiled", this.#draft).catch(() => undefined);
    this.#panel.showCompiled(compiled);
  }

  /**
   * Goes from a link's code back to the reader's own work, or from that work to
   * the book's code.
   */
  #reset(): void {
    const [work, link] = [this.#work, this.#link];
    const { attempt } = this.#store;
    const own = link && this.#saved.attempt;
    if (attempt) this.#save(undefined);
    this.#show(own ?? { legacy: this.#switch && work.legacy });
    this.#panel.say(own ? "Back to your attempt." : "Back to the original.");
    const isSame = JSON.stringify(work) === JSON.stringify(this.#work);
    if (isSame && !attempt) return;
    this.#undos.push(() => {
      this.#show(work, link);
      if (attempt) this.#save(attempt);
    });
    this.#describeWork();
  }

  /** Also updates the URL's fragment, so that a reload shows the same code. */
  #setLink(link?: SharedLink): void {
    const before = this.#link;
    this.#link = link;
    if (link === before) return;
    // The address may hold a link for another figure by now.
    const shown = `#${new URLSearchParams(location.hash.slice(1))}`;
    if (link && shown !== link.fragment) setFragment(link.fragment);
    else if (!link && shown === before?.fragment) setFragment("");
  }

  #save(attempt?: Attempt): void {
    if (this.#store.write(attempt) || !attempt) return;
    this.notify(
      "This browser refuses to store your attempt, so a reload will lose it. Share gives a link that keeps it.",
    );
  }

  async #share(): Promise<void> {
    const { address, example } = this.#target;
    const work = this.#work;
    // The address already names the target's own kind of decorator.
    if (work.legacy === isLegacy(example)) work.legacy = undefined;
    try {
      await this.#panel.offerLink(await shareLink(address, work));
    } catch (error) {
      this.#panel.say((error as Error).message, "failure");
    }
  }
}
