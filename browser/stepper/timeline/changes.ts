// What each step has changed, compared with the last step that showed it.

import type { Entry, Value } from "../recording.ts";
import {
  accessorOf,
  type ClassAccessor,
  isMapKey,
  type Place,
} from "./places.ts";

export interface Change {
  /** A variable is `declared` when it first appears. */
  kind: "declared" | "assigned" | "added";
  /** The variable or property. For `added`, the collection. */
  path: string;
  value: Value;
  old?: Value;
  /** The entry that a collection has gained, or in which it has a new value. */
  entry?: Entry;
  accessor?: ClassAccessor;
}

/** The changes of one step, by `variableSlot` or `entrySlot`. */
export type Changes = Map<string, Change>;

export function variableSlot(scope: number, name: string): string {
  return `${scope} ${name}`;
}

/** Without an `index`, the slot stands for all of the object's entries. */
export function entrySlot({ id }: Value, index?: number): string {
  return `#${id} ${index ?? ""}`;
}

export function findChanges(steps: Place[][]): Changes[] {
  const variables = new Map<string, Value>();
  const objects = new Map<number, Value>();
  return steps.map((places) => {
    const changes: Changes = new Map();
    const compared = new Set<number>();
    for (const { path, value, scope, depth } of places) {
      if (depth === 0) {
        const slot = variableSlot(scope.id, path);
        const old = variables.get(slot);
        variables.set(slot, value);
        if (!old || !isSame(old, value)) {
          const kind = old ? "assigned" : "declared";
          changes.set(slot, { kind, path, value, old });
        }
      }
      if (value.id === undefined || !path || compared.has(value.id)) continue;
      compared.add(value.id);
      const old = objects.get(value.id);
      objects.set(value.id, value);
      if (old) compareEntries(path, old, value, changes);
    }
    return changes;
  });
}

function compareEntries(
  path: string,
  before: Value,
  now: Value,
  changes: Changes,
): void {
  const [olds, entries] = [before.entries!, now.entries!];
  const counterpart = (among: Entry[], [key]: Entry, index: number): Entry =>
    (!key || among[index]?.[0] === key
      ? among[index]
      : among.find(([other]) => other === key))!;
  const isRearranged = olds.some((old, index) => {
    const entry = counterpart(entries, old, index);
    return entry ? !old[0] && !isSame(old[1], entry[1]) : !now.cut;
  });
  if (isRearranged) {
    changes.set(entrySlot(now), { kind: "assigned", path, value: now });
    return;
  }
  entries.forEach((entry, index) => {
    const [key, value, keyObject] = entry;
    const old = counterpart(olds, entry, index)?.[1];
    if (old ? isSame(old, value) : before.cut) return;
    const accessor = accessorOf(now, path, key);
    const member = `${path}.${accessor?.name ?? key}`;
    changes.set(
      entrySlot(now, index),
      !accessor && (!key || isMapKey(key, keyObject))
        ? { kind: "added", path, value, old, entry }
        : { kind: "assigned", path: member, value, old, accessor },
    );
  });
}

function isSame(a: Value, b: Value): boolean {
  return a.id === undefined ? a.text === b.text && !b.id : a.id === b.id;
}
