/// <reference lib="dom" />

import type { Chunk } from "../../../engine/run/output.ts";
import { span } from "./parts.ts";

// deno-lint-ignore no-control-regex
const COLOUR_CODE = /\x1b\[[\d;]*m/g;

/** What has been printed. The chunks from index `fresh` on are marked as new. */
export function drawOutput(chunks: Chunk[], fresh: number): HTMLElement[] {
  if (chunks.length === 0) return [span("uw-nothing", "Nothing yet.")];
  return chunks.map(({ stream, text }, index) =>
    span(
      `uw-${stream}${index >= fresh ? " uw-fresh" : ""}`,
      text.replace(COLOUR_CODE, ""),
    )
  );
}
