/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import { varies } from "../../../engine/example/example.ts";
import type { ExerciseFigure } from "../../../engine/figure/figure.ts";
import { html } from "../html.ts";
import { Caption } from "./caption.tsx";
import { Command } from "./command.tsx";
import { EditControl } from "./edit_control.tsx";
import { ResultView } from "./result.tsx";
import { Source } from "./source.tsx";

/** The starter, with the hint and the solution folded away under it. */
export function ExerciseView(
  { figure, base }: { figure: ExerciseFigure; base: string },
): VNode {
  const { caption, name, command, hint, starter, solution, checks, result } =
    figure;
  return (
    <figure
      class="unwrapped uw-figure uw-exercise"
      data-example={starter.name}
      data-exercise={name}
    >
      <Caption caption={caption} />
      <Source listing={starter} base={base}>
        <EditControl figure={figure} base={base} />
      </Source>
      <div class="uw-help" data-pagefind-ignore>
        <div class="uw-task">
          {!checks.whyNotEditable && !starter.whyNotEditable && (
            <span class="uw-here">
              Solve it here: press <b>Edit</b>, then <b>Run</b>{" "}
              to check it.{" "}
            </span>
          )}
          In a terminal: <Command text={command} />
        </div>
        <details>
          <summary>Hint</summary>
          <div class="uw-hint" {...html(hint)} />
        </details>
        <details>
          <summary>Solution</summary>
          <Source listing={solution} base={base} />
          <ResultView result={result} varies={varies(checks.example)} />
        </details>
      </div>
    </figure>
  );
}
