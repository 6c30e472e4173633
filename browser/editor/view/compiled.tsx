/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
import { useMemo, type VNode } from "../../../engine/deps/preact.ts";
import { Coloured } from "./parts.tsx";
import type { PanelState } from "./state.ts";

const REMARKS = { waiting: "Compiling…", failed: "The compiler did not load." };

/** The JavaScript that the open tab's file becomes. */
export function CompiledView(
  { compiled }: Pick<PanelState, "compiled">,
): VNode {
  // Highlighting is too slow to repeat for each keystroke and printed line.
  return useMemo(() => {
    const { helpers = {}, code = "", version = "" } =
      typeof compiled === "object" ? compiled : {};
    const names = Object.keys(helpers).join(", ");
    return (
      <div class="uw-compiled" hidden={!compiled}>
        <div class="uw-origin">
          <b>Compiled</b>{" "}
          <span>
            {typeof compiled === "string"
              ? REMARKS[compiled]
              : compiled && `JavaScript from TypeScript ${version}`}
          </span>
        </div>
        <details hidden={names === ""}>
          <summary>Helpers: {names}</summary>
          <pre
            tabIndex={0}
          ><Coloured code={Object.values(helpers).join("")} /></pre>
        </details>
        <pre tabIndex={0}><Coloured code={code} /></pre>
      </div>
    );
  }, [compiled]);
}
