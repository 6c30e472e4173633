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

/** The last thing on stderr. For `import`, the cause is the missing module. */
export interface Report {
  ending: Ending | "import";
  cause?: string;
}
