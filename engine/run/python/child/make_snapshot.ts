// A process that starts Python, loads the driver given as its second argument,
// saves the interpreter's memory, and prints the versions that it ran.

import { loadPython, paths } from "./load.ts";

const python = await loadPython();
python.runPython(Deno.args[1]);
const version = python.runPython("sys.version.split()[0]");
Deno.writeFileSync(paths.snapshot, python.makeMemorySnapshot());
console.log(`Python ${version} on Pyodide ${python.version}`);
