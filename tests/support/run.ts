import { DEFAULT_LIMITS, type Limits } from "../../engine/base/limits.ts";
import { parseHeader } from "../../engine/example/header.ts";
import { denoRunner } from "../../engine/run/deno.ts";
import type { Run } from "../../engine/run/run.ts";

/** Runs `source` as examples/a.ts, with time to spare on a busy machine. */
export function runSource(
  source: string,
  others: Record<string, string> = {},
  limits: Partial<Limits> = {},
): Promise<Run> {
  const path = "examples/a.ts";
  const words = parseHeader(source, path);
  return denoRunner.run(
    { path, language: "ts", words, files: { [path]: source, ...others } },
    { ...DEFAULT_LIMITS, seconds: 120, ...limits },
  );
}
