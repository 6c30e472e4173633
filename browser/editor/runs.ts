/// <reference lib="dom" />

import { compiler } from "./compiler/client.ts";
import type { Draft } from "./compiler/protocol.ts";
import { execute } from "./execute.ts";
import type { Verdict } from "./verdict.ts";
import type { CodeView } from "./view/code.ts";
import type { Panel } from "./view/panel.tsx";

/** The runs of one editor. Starting a run stops the previous run. */
export class Runs {
  readonly #panel: Panel;
  readonly #code: CodeView;
  readonly #isExercise: boolean;
  #current?: AbortController;
  #compiling = false;

  constructor(panel: Panel, code: CodeView, isExercise: boolean) {
    this.#panel = panel;
    this.#code = code;
    this.#isExercise = isExercise;
  }

  /** Shows a run as it goes. There is no verdict if it was abandoned. */
  async start(
    draft: Draft,
    recorded: boolean,
    showsHelpers = false,
  ): Promise<Verdict | undefined> {
    const [panel, code] = [this.#panel, this.#code];
    this.abandon();
    const current = this.#current = new AbortController();
    const { revision } = code;
    const isUnedited = (): boolean => revision === code.revision;
    this.#compiling = draft.example.language !== "py";
    code.markError();
    panel.begin();
    if (compiler.hasAnswered) panel.say("Compiling…");
    else panel.wait("Loading the compiler…");
    const { verdict, recording } = await execute({
      draft,
      recorded,
      showsHelpers,
      isExercise: this.#isExercise,
      signal: current.signal,
      checked(mistakes): void {
        if (isUnedited()) panel.showMistakes(mistakes);
      },
      downloading(share): void {
        if (share < 1) panel.wait("Loading Python…", share);
        else panel.wait("Starting Python…");
      },
      started: () => {
        this.#compiling = false;
        panel.started(recorded);
      },
      print: (chunk) => panel.print(chunk),
    });
    if (this.#current !== current) return;

    this.#current = undefined;
    if (recording) panel.replay(recording);
    else panel.finish(verdict);
    if (isUnedited()) code.markError(verdict.place);
    else panel.withdrawSolved();
    return verdict;
  }

  /** Stops the run, and reports that in the panel. */
  stop(): void {
    if (!this.#current) return;
    this.#current.abort();
    // A compiler that is still loading is not stuck, and will be wanted again.
    if (this.#compiling && compiler.hasAnswered) {
      compiler.terminate("The compiler was stopped.");
    }
  }

  /** Stops the run without updating the panel. */
  abandon(): void {
    this.#current?.abort();
    this.#current = undefined;
  }
}
