/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import type { VNode } from "../../../engine/deps/preact.ts";
import type { Entry, Value } from "../recording.ts";
import type { Timeline } from "../timeline.ts";
import { type Change, entrySlot } from "../timeline/changes.ts";
import { isCallable } from "../timeline/places.ts";
import { closureScopes } from "../timeline/scopes.ts";
import { brackets, heading, inBrief, typeOf } from "../wording/values.ts";
import { type Moment, Spoken } from "./parts.tsx";

/** A step, and for each object the one description that is drawn in full. */
export interface Canvas extends Moment {
  homes: Map<number, Value>;
}

interface Props {
  value: Value;
  canvas: Canvas;
  /** How the step has changed the variable or the entry that holds the value. */
  change?: Change;
}

/** A value, marked if it is new. An object that is drawn elsewhere is only named. */
export function ValueView({ value, canvas, change }: Props): VNode {
  const { timeline, at, homes } = canvas;
  const letter = timeline.letters.get(value.id!);
  const isElsewhere = (homes.get(value.id!) ?? value) !== value &&
    (!!letter || isCallable(value));
  const scope = timeline.scopes.numbered(value.closure?.scope);
  const drawn = (
    <span class="uw-value">
      <span class={`tk-${value.kind}`}>
        {(isElsewhere ? typeOf : heading)(value, timeline)}
      </span>
      {letter && (
        <span class="uw-letter">
          <Spoken text={isElsewhere ? " same as object " : " object "} />
          {letter}
        </span>
      )}
      {!isElsewhere && <Entries value={value} canvas={canvas} />}
      {scope !== undefined && (
        <Badge scope={scope} timeline={timeline} isPointer />
      )}
    </span>
  );
  const isRearranged = !isElsewhere &&
    timeline.changes[at].has(entrySlot(value));
  if (!change && !isRearranged) return drawn;
  const old = change?.old;
  return (
    <span>
      <span class="uw-changed">{drawn}</span>
      {old && !old.entries
        ? <span class="uw-was">{` was ${inBrief(old, timeline)}`}</span>
        : <Spoken text=" (new)" />}
    </span>
  );
}

function Entries({ value, canvas }: Props): VNode | null {
  const { timeline, at } = canvas;
  const [open, close] = brackets(value);
  if (!open) return null;
  const draw = ([key, inner, keyObject]: Entry, index: number): VNode => (
    <>
      {key && (
        <span class="uw-key">
          {keyObject ? <ValueView value={keyObject} canvas={canvas} /> : key}
          {": "}
        </span>
      )}
      <ValueView
        value={inner}
        canvas={canvas}
        change={timeline.changes[at].get(entrySlot(value, index))}
      />
    </>
  );
  const items = [...value.entries!.map(draw), ...value.cut ? ["…"] : []];
  // An arrow leaves from the end of a line, so each closure gets a line.
  const isTall = value.entries!.flatMap(([, inner]) => closureScopes(inner))
    .some((scope) => timeline.scopes.numbered(scope) !== undefined);
  if (isTall || items.length === 0) {
    return (
      <>
        {open}
        {items.map((item, index) => (
          <div key={index} class="uw-entry">{item}</div>
        ))}
        {close}
      </>
    );
  }
  // A line may break between entries, but not before a comma or a bracket.
  return (
    <>
      {open}
      {items.flatMap((item, index) => {
        const isLast = index === items.length - 1;
        const drawn = (
          <span key={index} class="uw-item">{item}{isLast ? close : ","}</span>
        );
        return isLast ? [drawn] : [drawn, " "];
      })}
    </>
  );
}

/** The number of a scope, as its box and each pointer to it show it. */
export function Badge(
  props: { scope: number; timeline: Timeline; isPointer?: boolean },
): VNode {
  const { scope, timeline, isPointer } = props;
  return (
    <span class="uw-badge" data-points-to={isPointer ? scope : undefined}>
      <Spoken text={isPointer ? " made in scope " : " scope "} />
      {timeline.scopes.numbers.get(scope)}
    </span>
  );
}
