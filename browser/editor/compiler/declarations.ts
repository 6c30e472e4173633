/// <reference lib="dom" />

import type { Declarations } from "../../../engine/site/compiler_assets.ts";

let fetching: Promise<void> | undefined;

/** What the build published. It is set once `fetchDeclarations` has resolved. */
export let declarations: Declarations;

/** Fetches them once, or again after a failure. */
export function fetchDeclarations(): Promise<void> {
  return fetching ??= download().catch((error) => {
    fetching = undefined;
    throw error;
  });
}

async function download(): Promise<void> {
  const response = await fetch(new URL("declarations.json", import.meta.url));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  declarations = await response.json();
}
