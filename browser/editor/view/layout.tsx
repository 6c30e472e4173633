/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
import type { VNode } from "../../../engine/deps/preact.ts";
import { CompiledView } from "./compiled.tsx";
import { Controls } from "./controls.tsx";
import { MistakesView } from "./mistakes.tsx";
import { OutputView } from "./output.tsx";
import type { Actions, PanelState } from "./state.ts";
import { Tabs } from "./tabs.tsx";

export type Props = PanelState & { actions: Actions };

/** The children of `.uw-editor`. CodeMirror goes into `.uw-code`. */
export function Layout(props: Props): VNode {
  const { files, notice, mistakes, output, compiled, actions } = props;
  return (
    <>
      <div class="uw-notice" role="alert">{notice || null}</div>
      <Tabs files={files} onOpen={actions.openTab} />
      <div class="uw-code" />
      <Controls {...props} />
      <div class="uw-findings">
        <MistakesView mistakes={mistakes} files={files} actions={actions} />
        <OutputView output={output} />
        <CompiledView compiled={compiled} />
      </div>
    </>
  );
}
