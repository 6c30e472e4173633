// The places where a step's scopes hold values, and what tells values apart.

import type { Scope, Value } from "../recording.ts";

/** A variable, or an entry of a value that a variable leads to. */
export interface Place {
  /** As code would reach it: `cart.items[0]`. */
  path: string;
  value: Value;
  /** The scope of the variable that the path starts from. */
  scope: Scope;
  depth: number;
  /** Whether the path starts from a parameter or `this`, or enters a collection. */
  isBorrowed: boolean;
}

/** The same for two descriptions of one function or object. */
export function identityOf({ closure, id }: Value): string {
  return closure?.id ?? `#${id}`;
}

export function isProxy({ kind, text, entries }: Value): boolean {
  return kind === "object" && text === "Proxy" &&
    (entries?.[0]?.[0] ?? "target") === "target";
}

/** Whether it is a function, or a Proxy of one. */
export function isCallable(value: Value): boolean {
  const target = isProxy(value) && value.entries![0]?.[1];
  return target ? isCallable(target) : value.kind === "function";
}

/** Whether an entry's key is that of a map, and not a property's name. */
export function isMapKey(key: string, keyObject?: Value): boolean {
  return !!keyObject ||
    !/^(#?[\p{ID_Start}$_][\p{ID_Continue}$ ]*|)$/u.test(key);
}

/** A getter or a setter that a class has been given. */
export interface ClassAccessor {
  /** The class, or its prototype. */
  owner: string;
  slot: "get" | "set";
  name: string;
}

/** Reads a key such as `get size`, of the value at `path`. */
export function accessorOf(
  { kind }: Value,
  path: string,
  key: string,
): ClassAccessor | undefined {
  const [, isStatic, slot, name] = /^(static )?([gs]et) (.*)/.exec(key) ?? [];
  if (!slot || kind !== "function") return;
  const owner = isStatic ? path : `${path}.prototype`;
  return { owner, slot: slot as ClassAccessor["slot"], name };
}

/**
 * Every place, nearest first and then by the age of its scope. The entries of
 * an object are listed under the object's first place alone.
 */
export function placesIn(scopes: Scope[]): Place[] {
  const places = scopes.toSorted((a, b) => a.id - b.id).flatMap((scope) =>
    scope.variables.map(([path, value]): Place => {
      const isBorrowed = path === "this" || scope.parameters.includes(path);
      return { path, value, scope, depth: 0, isBorrowed };
    })
  );
  const opened = new Set<number | undefined>();
  // An array's iterator visits what is pushed while it is being walked.
  for (const { path, value, scope, depth, isBorrowed } of places) {
    if (!value.entries?.length || opened.has(value.id)) continue;
    opened.add(value.id);
    value.entries.forEach(([key, inner, keyObject], index) => {
      const isListed = value.kind === "array";
      const isProperty = !!key && !isMapKey(key, keyObject);
      const name = accessorOf(value, path, key)?.name ?? key;
      const step = isListed ? `[${index}]` : isProperty ? `.${name}` : "[…]";
      const place = { scope, depth: depth + 1, isBorrowed: true };
      places.push({
        ...place,
        path: path + step,
        value: inner,
        isBorrowed: isBorrowed || !(isListed || isProperty),
      });
      if (keyObject) places.push({ ...place, path: "", value: keyObject });
    });
  }
  return places;
}
