import { pathToFileURL } from "node:url";
import type { PyodideAPI } from "../../../deps/pyodide.ts";
import type { Paths } from "../protocol.ts";

export const paths: Paths = JSON.parse(Deno.args[0]);

/** Starts Python: from nothing to make a snapshot, or from the one given. */
export async function loadPython(snapshot?: Uint8Array): Promise<PyodideAPI> {
  const entry = pathToFileURL(`${paths.pyodide}/pyodide.mjs`);
  const { loadPyodide } = await import(entry.href);
  return loadPyodide({
    indexURL: paths.pyodide,
    _makeSnapshot: !snapshot,
    _loadSnapshot: snapshot,
    // Otherwise `sys.executable` is a path of this machine.
    _sysExecutable: "python",
    // What `import js` finds.
    jsglobals: {},
    env: {
      // The order of a set of strings must not change from build to build.
      PYTHONHASHSEED: "0",
      // A buffer would change the order of stdout and stderr.
      PYTHONUNBUFFERED: "1",
      PYTHONDONTWRITEBYTECODE: "1",
    },
  });
}
