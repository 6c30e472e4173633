/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { Result } from "../../../engine/figure/figure.ts";
import { agreeing } from "./agreement.ts";
import { ResultView } from "./result.tsx";

/** One output for each group of compilers that agree. */
export function Comparison({ results }: { results: Result[] }): VNode {
  const groups = agreeing(results);
  return (
    <>
      {groups.length > 1 && (
        <div class="uw-disagree" data-pagefind-ignore>
          Compilers disagree on this example
        </div>
      )}
      {groups.map((group) => (
        <ResultView
          key={group[0].runtime}
          result={group[0]}
          compilers={group.map(({ runtime }) => runtime)}
        />
      ))}
    </>
  );
}
