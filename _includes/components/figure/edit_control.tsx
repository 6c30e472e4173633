/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type {
  CodeFigure,
  ExerciseFigure,
} from "../../../engine/figure/figure.ts";

/** The buttons that open the editor on a figure, or why there are none. */
export function EditControl(
  { figure, base }: { figure: CodeFigure | ExerciseFigure; base: string },
): VNode | null {
  if (!figure.result) return null;
  const exercise = figure.kind === "exercise" ? figure : undefined;
  const listing = figure.kind === "exercise" ? figure.starter : figure.listing;
  const reason = exercise?.checks.whyNotEditable ?? listing.whyNotEditable;
  if (reason) {
    return <span data-no-edit>Not editable: {reason}</span>;
  }
  const canStep = !exercise && figure.result.kind !== "type-error" &&
    listing.example.language !== "py";
  return (
    <>
      {canStep && <button type="button" class="action" data-step>Step</button>}
      {exercise && <span data-progress hidden style="margin-right:.5rem" />}
      <button
        type="button"
        class="action"
        data-edit={listing.name}
        data-file={base + listing.dataUrl}
        data-region={listing.region}
        data-exercise-name={exercise?.name}
        data-checks={exercise && base + exercise.checks.dataUrl}
      >
        Edit
      </button>
    </>
  );
}
