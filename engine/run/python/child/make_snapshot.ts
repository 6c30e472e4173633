// A process that starts Python, loads the driver given as its second argument,
// saves the interpreter's memory, and prints the versions that it ran.

import { loadPython, paths } from "./load.ts";

const python = await loadPython();
python.runPython(
  `import sys, types
driver = sys.modules["_driver"] = types.ModuleType("_driver")
exec(compile(${
    JSON.stringify(Deno.args[1])
  }, "<driver>", "exec"), vars(driver))`,
);
const version = python.runPython("sys.version.split()[0]");
Deno.writeFileSync(paths.snapshot, python.makeMemorySnapshot());
console.log(`Python ${version} on Pyodide ${python.version}`);
