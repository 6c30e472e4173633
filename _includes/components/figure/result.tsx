/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import { BOX_DRAWING } from "../../../engine/figure/box_drawing.ts";
import type { Result } from "../../../engine/figure/figure.ts";
import { type Output, outputText } from "../../../engine/run/output.ts";
import { Command } from "./command.tsx";
import { Fold } from "./fold.tsx";

const FOLD_PAST_LINES = 30;

export const KIND_LABELS: Record<Result["kind"], string> = {
  "output": "Output",
  "uncaught": "Uncaught error",
  "failed-test": "A test fails",
  "type-error": "Type error",
};

interface Props {
  result: Result;
  varies?: boolean;
  /** In a comparison, the compilers whose runs gave this result. */
  compilers?: string[];
}

/** What a command printed, under a line that says which command, and on what. */
export function ResultView({ result, varies, compilers }: Props): VNode {
  const { kind, command, runtime, output } = result;
  const text = outputText(output);
  return (
    <div class="uw-result" data-kind={kind}>
      <div class="uw-origin" data-pagefind-ignore>
        <b>{KIND_LABELS[kind]}</b>{" "}
        {compilers && <span class="uw-compilers">{compilers.join(", ")}</span>}
        {" "}
        <Command text={command} /> {!compilers && <span>{runtime}</span>}
      </div>
      <Fold text={text} limit={FOLD_PAST_LINES}>
        <pre
          data-output
          class={BOX_DRAWING.test(text) ? "uw-boxes" : undefined}
          tabindex={0}
          hidden={text === ""}
        ><samp>{chunks(output)}</samp></pre>
      </Fold>
      {text === "" && <Remark>No output.</Remark>}
      {varies && (
        <Remark>Varies from run to run. This is what one run printed.</Remark>
      )}
    </div>
  );
}

function Remark({ children }: { children: string }): VNode {
  return <div class="uw-remark" data-pagefind-ignore>{children}</div>;
}

/** The style sheet labels stderr, so that the text stays exactly the output. */
function chunks(output: Output): (VNode | string)[] {
  return output.map(({ stream, text }, index) => {
    if (stream === "stdout") return text;
    const startsLine = output[index - 1]?.text.endsWith("\n") ?? true;
    const endsLine = text.endsWith("\n") || index === output.length - 1;
    const extent = startsLine && endsLine ? "lines" : "part";
    return <span key={index} data-stderr={extent}>{text}</span>;
  });
}
