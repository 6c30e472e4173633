/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
import { useRef, type VNode } from "../../../engine/deps/preact.ts";
import type { Mistake } from "../compiler/protocol.ts";
import { typeErrors } from "../verdict.ts";
import { Action } from "./controls.tsx";
import { ErrorLink, Prose } from "./parts.tsx";
import type { Actions, Files, PanelState } from "./state.ts";
import { shortName } from "./tabs.tsx";

interface Context {
  files: Files;
  actions: Actions;
}

/** The type errors as a list, for readers who have no pointer to hover with. */
export function MistakesView(
  { mistakes, ...context }: Context & Pick<PanelState, "mistakes">,
): VNode {
  const { files: { isLegacy }, actions: { switchKind } } = context;
  // The list appears with the first error, and then stays, to say that no error
  // is left.
  const isShown = useRef(false);
  isShown.current = !!mistakes && (isShown.current || mistakes.length > 0);

  const list = Array.isArray(mistakes) ? mistakes : [];
  const [tone, title] = mistakes === "unchecked"
    ? ["plain", "Types not checked: the compiler did not load"]
    : list.length > 0
    ? ["failure", typeErrors(list)]
    : ["success", mistakes && "No type errors"];
  const other = isLegacy ? "standard" : "legacy";
  return (
    <div class="uw-mistakes" data-tone={tone} hidden={!isShown.current}>
      <b aria-live="polite">{title}</b>
      {switchKind && list.some(({ suitsOtherKind }) => suitsOtherKind) && (
        <div class="uw-other-kind">
          This code seems to be written for {other} decorators.
          <Action onClick={switchKind}>Switch to {other}</Action>
        </div>
      )}
      <ul>
        {list.map((mistake, index) => (
          <Item key={index} mistake={mistake} {...context} />
        ))}
      </ul>
    </div>
  );
}

function Item(
  { mistake, files: { names }, actions }: Context & { mistake: Mistake },
): VNode {
  const { file, line, from, message, excerpt, explanation } = mistake;
  const hasTab = names.includes(file);
  const label = file === names[0]
    ? `Line ${line}`
    : `${shortName(file, names)}, line ${line}`;
  const cause = explanation ??
    (!hasTab && `${file.split("/").at(-1)} cannot use your file as it is.`);
  return (
    <li>
      {hasTab && (
        <Action onClick={() => actions.visit(file, from)}>{label}</Action>
      )}
      {cause && <Prose text={cause} />}
      <code>
        {explanation && "In the checks: "}
        {message}
        {excerpt && `\n> ${excerpt}`} <ErrorLink message={message} />
      </code>
    </li>
  );
}
