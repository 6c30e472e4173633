import { join } from "node:path";
import { denoPath } from "../../base/deno_path.ts";
import { withFiles } from "../../files/scratch.ts";
import { type Exit, type ProcessOptions, runProcess } from "../process.ts";
import { bareEnvironment, timeZoneFlags } from "../sandbox.ts";
import type { Paths } from "./protocol.ts";

/** One of the scripts in child/, and all that it is given. */
export interface Child {
  script: string;
  argument: string;
  permissions: { read: string[]; write?: string[] };
  v8?: string[];
}

/** Runs a script from the copy of child/ that is in `folder`. */
export function runChild(
  { pyodide, snapshot, folder }: Paths & { folder: string },
  { script, argument, permissions, v8 }: Child,
  options: ProcessOptions,
): Promise<Exit> {
  // In a file, because a flag cannot name a path that holds a comma.
  const config = JSON.stringify({ permissions: { child: permissions } });
  return withFiles(
    { "deno.json": config },
    (cwd) =>
      runProcess(denoPath(), {
        args: [
          "run",
          "--quiet",
          "--no-prompt",
          "--no-remote",
          "--no-npm",
          "--no-lock",
          "--node-modules-dir=none",
          `--config=${join(cwd, "deno.json")}`,
          "--permission-set=child",
          ...timeZoneFlags(cwd),
          ...v8 ? [`--v8-flags=${v8}`] : [],
          join(folder, "child", script),
          JSON.stringify({ pyodide, snapshot }),
          argument,
        ],
        cwd,
        clearEnv: true,
        env: bareEnvironment(join(folder, "deno"), cwd),
        ...options,
      }),
  );
}
