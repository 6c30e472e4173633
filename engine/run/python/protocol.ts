// What the runner and the processes that it starts say to each other.

import type { Ending } from "../run.ts";

/** The first argument of each process, as JSON. */
export interface Paths {
  /** The folder of the npm package. */
  pyodide: string;
  snapshot: string;
}

/** One example. It comes in a file, since an argument has a size limit. */
export interface Job {
  path: string;
  source: string;
  mayWrite: boolean;
  isBenchmark: boolean;
}

/** The last thing on stderr. */
export interface Report {
  /** `unsupported` is for what `python FILE` would do differently. */
  ending: Ending | "import" | "unsupported";
  /** For `import`, the missing module. For `unsupported`, a clause. */
  cause?: string;
  /** The example's line that was refused. */
  line?: number;
}

/** Takes a `Report`, and ends the run. */
export type End = (
  ending: Report["ending"],
  cause?: string,
  line?: number,
) => void;
