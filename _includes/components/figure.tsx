/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../engine/deps/preact.ts";
import type { Figure } from "../../engine/figure/figure.ts";
import { CodeView } from "./figure/code.tsx";
import { DiagramView } from "./figure/diagram.tsx";
import { DifferencesView } from "./figure/differences.tsx";
import { ExerciseView } from "./figure/exercise.tsx";
import { ShortView } from "./figure/short.tsx";
import { TabsView } from "./figure/tabs.tsx";

/** Any embed. `base` leads from the page to the site's root. */
export function FigureView(
  { figure, base }: { figure: Figure; base: string },
): VNode {
  switch (figure.kind) {
    case "code":
      return <CodeView figure={figure} base={base} />;
    case "short":
      return <ShortView figure={figure} base={base} />;
    case "tabs":
      return <TabsView figure={figure} base={base} />;
    case "exercise":
      return <ExerciseView figure={figure} base={base} />;
    case "diagram":
      return <DiagramView figure={figure} />;
    case "differences":
      return <DifferencesView figure={figure} />;
  }
}
