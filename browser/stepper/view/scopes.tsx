/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import {
  Fragment,
  useLayoutEffect,
  useRef,
  type VNode,
} from "../../../engine/deps/preact.ts";
import type { Scope, StepEvent, Value } from "../recording.ts";
import type { Timeline } from "../timeline.ts";
import { variableSlot } from "../timeline/changes.ts";
import { findHomes } from "../timeline/objects.ts";
import { purpose } from "../wording/labels.ts";
import { heading } from "../wording/values.ts";
import { drawArrows } from "./arrows.ts";
import { type Moment, Pane, reveal } from "./parts.tsx";
import { Badge, type Canvas, ValueView } from "./value.tsx";

const RESULTS: Partial<Record<StepEvent, string>> = {
  return: "returns",
  unwind: "throws",
};

/** The variables, in a box for each scope, which lies in that of its parent. */
export function Scopes({ timeline, at }: Moment): VNode {
  const area = useRef<HTMLDivElement>(null);
  const drawing = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => drawArrows(drawing.current!));
    observer.observe(drawing.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    drawArrows(drawing.current!);
    revealPresent(area.current!);
  }, [at]);

  const scopes = timeline.scopes.at(at);
  const nearest = (id?: number): number | undefined =>
    timeline.scopes.chain(id)
      .find(({ id }) => scopes.some((scope) => scope.id === id))?.id;
  const children = Map.groupBy(scopes, ({ parent }) => nearest(parent));
  const current = nearest(timeline.steps[at].stack[0]?.scope);
  const canvas = { timeline, at, homes: findHomes(timeline.places[at]) };
  const boxesIn = (parent?: number): VNode[] | undefined =>
    children.get(parent)?.map((scope) => (
      <div
        key={scope.id}
        class="uw-scope"
        data-scope={scope.id}
        data-kind={scope.kind}
        data-state={scope.state}
        aria-current={scope.id === current || undefined}
      >
        <Title scope={scope} timeline={timeline} />
        <Variables scope={scope} canvas={canvas} />
        {boxesIn(scope.id)}
      </div>
    ));
  return (
    <Pane name="scopes" label="Scopes" areaClass="uw-scopes" area={area}>
      <div class="uw-drawing" ref={drawing}>
        {scopes.length === 0 && <span class="uw-nothing">None to show.</span>}
        {boxesIn()}
        <svg aria-hidden="true" />
      </div>
    </Pane>
  );
}

/** Shows what has changed, as far as the active scope stays in sight. */
function revealPresent(area: HTMLElement): void {
  const active = area.querySelector("[aria-current] > .uw-variables");
  const changed = area.querySelector(".uw-changed");
  const inside = active?.querySelector(".uw-changed, .uw-result-word");
  for (const target of [changed, active, inside]) {
    if (target) reveal(area, target, 28);
  }
}

function Title(
  { scope, timeline }: { scope: Scope; timeline: Timeline },
): VNode {
  const { id, kind, name, state } = scope;
  const role = kind === "call" && purpose(scope, timeline);
  const title = kind === "file" || kind === "call"
    ? timeline.names.ofCall(scope)
    : `${kind === "turn" ? "loop" : "block"} at line ${name}`;
  return (
    <div class="uw-scope-title">
      {timeline.scopes.numbers.has(id) && (
        <Badge scope={id} timeline={timeline} />
      )}
      <span class="uw-scope-name">{title}</span>
      {role && <span class="uw-role">{role}</span>}
      {kind !== "file" && state !== "running" && (
        <span class="uw-state">
          {state === "paused" ? "paused" : (
            <>
              ended<span>, kept by a closure</span>
            </>
          )}
        </span>
      )}
    </div>
  );
}

function Variables({ scope, canvas }: { scope: Scope; canvas: Canvas }): VNode {
  const { timeline, at } = canvas;
  const { event, value, stack: [frame] } = timeline.steps[at];
  // In a new scope every variable is new, so none is highlighted.
  const isNew = at === 0 || event === "call" && frame.id === scope.id;
  const draw = ([name, value]: [string, Value]): VNode => (
    <ValueView
      value={scope.state === "kept" ? abridged(value, timeline) : value}
      change={isNew
        ? undefined
        : timeline.changes[at].get(variableSlot(scope.id, name))}
      canvas={canvas}
    />
  );
  // `total: ƒ total` says little, and a file may have dozens.
  const declared = scope.variables.filter(([name, value]) =>
    scope.kind === "file" && value.kind === "function" &&
    timeline.names.ofValue(value) === name &&
    value.closure?.scope === scope.id && value.entries!.length === 0
  );
  const result = frame?.scope === scope.id && RESULTS[event];
  return (
    <div class="uw-variables">
      {declared.length > 0 && (
        <div class="uw-declared">{declared.map(draw)}</div>
      )}
      {scope.variables.filter((v) => !declared.includes(v)).map((variable) =>
        heading(variable[1], timeline) === `class ${variable[0]}`
          ? <div key={variable[0]} class="uw-class">{draw(variable)}</div>
          : (
            <Fragment key={variable[0]}>
              <div class="uw-variable">{variable[0]}</div>
              <div class="uw-holds">{draw(variable)}</div>
            </Fragment>
          )
      )}
      {result && (
        <>
          <div class="uw-variable uw-result-word">{result}</div>
          <div class="uw-holds">
            <ValueView value={value!} canvas={canvas} />
          </div>
        </>
      )}
    </div>
  );
}

/** Once a decorator has returned, its context's `kind` and `name` are enough. */
function abridged(value: Value, { letters }: Timeline): Value {
  const isContext = value.entries?.some(([key]) => key === "addInitializer");
  return isContext && !letters.has(value.id!)
    ? { ...value, entries: value.entries!.slice(0, 2), cut: true }
    : value;
}
