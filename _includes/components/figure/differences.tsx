/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type {
  DifferencesFigure,
  Result,
} from "../../../engine/figure/figure.ts";
import { agreeing } from "./agreement.ts";
import { Caption } from "./caption.tsx";
import { KIND_LABELS } from "./result.tsx";

/** Which compilers agree on each example. The outputs are in its own figure. */
export function DifferencesView(
  { figure }: { figure: DifferencesFigure },
): VNode {
  return (
    <figure class="unwrapped uw-figure uw-differences">
      <Caption caption={figure.caption} />
      <div class="uw-scroll" tabindex={0} data-pagefind-ignore>
        <table>
          <thead>
            <tr>
              <th scope="col">Example</th>
              {figure.rows[0].results.map(({ runtime }) => (
                <th scope="col" key={runtime}>{runtime}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {figure.rows.map((row) => <Row key={row.name} {...row} />)}
          </tbody>
        </table>
      </div>
      <div class="uw-legend" data-pagefind-ignore>
        In each row, compilers with the same letter printed the same output.
      </div>
    </figure>
  );
}

function Row({ name, results }: { name: string; results: Result[] }): VNode {
  const groups = agreeing(results).sort((a, b) => b.length - a.length);
  // In a tie, neither side may look like the odd one out.
  const hasMajority = groups[0].length > results.length / 2;
  return (
    <tr>
      <th scope="row">{name}</th>
      {results.map((result) => {
        const index = groups.findIndex((group) => group.includes(result));
        const letter = String.fromCharCode("A".charCodeAt(0) + index);
        return (
          <td key={result.runtime}>
            <b data-group={hasMajority && index === 0 ? "most" : letter}>
              {letter}
            </b>
            {result.kind !== "output" && (
              <small>{KIND_LABELS[result.kind]}</small>
            )}
          </td>
        );
      })}
    </tr>
  );
}
