/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import { html } from "../html.ts";

export function Caption({ caption }: { caption: string }): VNode | null {
  return caption ? <figcaption {...html(caption)} /> : null;
}
