// Reads the configuration files of the reader's project.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ProblemError } from "../../engine/base/problem.ts";
import { ancestorsOf } from "../../engine/example/config.ts";
import { parseJsonc } from "../../engine/files/json.ts";
import { decodeText } from "../../engine/files/text.ts";
import { type TsConfig, tsProject } from "../../engine/files/tsconfig.ts";
import { shownPath } from "../options.ts";

interface Config extends TsConfig {
  type?: string;
}

/** The first of `names` in `folder`, or in the closest folder above it. */
export function nearest(
  folder: string,
  ...names: string[]
): string | undefined {
  return [folder, ...ancestorsOf(folder)]
    .flatMap((above) => names.map((name) => join(above, name))).find(
      existsSync,
    );
}

/** The options that a tsconfig.json gives the project's own source. */
export function tsconfigOptions(file: string): Record<string, unknown> {
  return tsProject(file, {
    read: readConfig,
    skip(file: string, reason: string): never {
      throw unreadable(file, reason);
    },
  }).compilerOptions;
}

export function readConfig(file: string): Config {
  try {
    return parseJsonc(decodeText(readFileSync(file), file), file);
  } catch (error) {
    throw error instanceof ProblemError
      ? unreadable(file, "it is not valid JSON", error.problems[0].line)
      : unreadable(file, (error as Error).message);
  }
}

function unreadable(file: string, reason: string, line?: number): ProblemError {
  return new ProblemError({
    file: shownPath(file),
    line,
    message: `Cannot read this project's settings: ${reason}.`,
    remedy: "Mend the file, or choose with --imports ts, js or none.",
  });
}
