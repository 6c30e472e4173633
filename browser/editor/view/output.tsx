/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
import { BOX_DRAWING } from "../../../engine/figure/box_drawing.ts";
import type { Chunk } from "../../../engine/run/output.ts";
import type { VNode } from "../../../engine/deps/preact.ts";
import { withoutColours } from "../../colours.ts";
import { ErrorLink } from "./parts.tsx";
import type { Output } from "./state.ts";

/** A run's output, in the markup of a recorded one but labelled as the browser's. */
export function OutputView({ output }: { output?: Output }): VNode {
  const { chunks = [], isFinished, report } = output ?? {};
  const hasBoxes = chunks.some(({ text }) => BOX_DRAWING.test(text));
  return (
    <div class="uw-result" data-kind="output" data-live="" hidden={!output}>
      <div class="uw-origin">
        <b>Output in your browser</b>
        {report && <ErrorLink message={report} />}
      </div>
      <pre
        data-output=""
        tabIndex={0}
        class={hasBoxes ? "uw-boxes" : ""}
        hidden={chunks.length === 0}
      >
        <samp>
          {chunks.map(({ stream, text }, index) =>
            stream === "stdout"
              ? text
              : <span key={index} data-stderr="lines">{text}</span>
          )}
        </samp>
      </pre>
      {isFinished && chunks.length === 0 && (
        <div class="uw-remark">No output.</div>
      )}
    </div>
  );
}

/** The output with one more chunk, joined to the last if the stream is the same. */
export function withChunk(output: Output | undefined, chunk: Chunk): Output {
  const chunks = [...output?.chunks ?? []];
  const { stream } = chunk;
  const before = chunks.at(-1)?.stream === stream ? chunks.pop()!.text : "";
  chunks.push({ stream, text: before + withoutColours(chunk.text) });
  return { chunks };
}
