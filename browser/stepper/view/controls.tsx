/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import {
  useLayoutEffect,
  useMemo,
  useRef,
  type VNode,
} from "../../../engine/deps/preact.ts";
import { nextPhase, stepOut, stepOver } from "../timeline/moves.ts";
import type { Phase } from "../timeline/phases.ts";
import type { Moment } from "./parts.tsx";

interface Props extends Moment {
  go(to: number): void;
  close(): void;
}

/** The buttons, the slider and the keys that move between steps. */
export function Controls({ timeline, at, go, close }: Props): VNode {
  const { steps, phases } = timeline;
  const last = steps.length - 1;
  const count = `${at + 1} of ${last + 1}`;
  const track = useMemo(() => stripes(phases), [phases]);
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => next.current!.focus({ preventScroll: true }), []);

  const moves: [label: string, key: string, to: number][] = [
    ["Back", "ArrowLeft", Math.max(0, at - 1)],
    ["Next", "ArrowRight", Math.min(last, at + 1)],
    ["Step over", "ArrowDown", stepOver(timeline, at)],
    ["Step out", "ArrowUp", stepOut(timeline, at)],
  ];
  if (phases.some(Boolean)) {
    moves.push(["Next phase", "PageDown", nextPhase(timeline, at)]);
  }
  const press = (event: KeyboardEvent): void => {
    const to = moves.find(([, key]) => key === event.key)?.[2] ??
      { Home: 0, End: last }[event.key];
    if (to === undefined || event.altKey || event.metaKey || event.ctrlKey) {
      return;
    }
    event.preventDefault();
    go(to);
  };
  return (
    <div class="uw-transport" onKeyDown={press}>
      <div class="uw-moves">
        {moves.map(([label, key, to]) => (
          <button
            key={label}
            type="button"
            class={label === "Next" ? "action uw-next" : "action"}
            ref={label === "Next" ? next : undefined}
            aria-keyshortcuts={key}
            // A button that is really disabled would drop the keyboard's focus.
            aria-disabled={to === at}
            onClick={() => go(to)}
          >
            {label}
          </button>
        ))}
      </div>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={count}
        min={1}
        max={last + 1}
        value={at + 1}
        style={{ "--phases": track }}
        onInput={({ currentTarget }) => go(currentTarget.valueAsNumber - 1)}
      />
      <span
        class="uw-count"
        style={{ minWidth: `${2 * `${last + 1}`.length + 3}ch` }}
      >
        {count}
      </span>
      <button type="button" class="action" onClick={close}>
        Edit the code
      </button>
    </div>
  );
}

/** The slider's track, in the colour of each step's phase. */
function stripes(phases: (Phase | undefined)[]): string {
  const stops = phases.flatMap((phase, index) => {
    if (index + 1 < phases.length && phases[index + 1] === phase) return [];
    const end = 100 * (index + 0.5) / Math.max(1, phases.length - 1);
    return `var(--${phase ?? "line"}) 0 ${end.toFixed(2)}%`;
  });
  return `linear-gradient(to right, ${stops.join(", ")})`;
}
