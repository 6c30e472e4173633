// Calls driver.py, for the build's child process and for the editor's Worker.

import type { PyodideAPI } from "../../../deps/pyodide.ts";
import type { End, Job } from "../protocol.ts";
import { withUsualErrorNumbers } from "./error_numbers.ts";

/** Runs an example on a Python that has the driver, and calls `end`. */
export async function drive(
  python: PyodideAPI,
  { path, source, mayWrite }: Omit<Job, "isBenchmark">,
  print: (stream: "stdout" | "stderr", bytes: Uint8Array) => void,
  end: End,
): Promise<void> {
  const writer = (stream: "stdout" | "stderr") => ({
    write(bytes: Uint8Array): number {
      print(stream, withUsualErrorNumbers(bytes));
      return bytes.length;
    },
  });
  python.setStdin({ stdin: () => null });
  python.setStdout(writer("stdout"));
  python.setStderr(writer("stderr"));
  // Pyodide would first print its own report of a crash among the example's output.
  Object.assign(Reflect.get(python, "_api"), {
    fatal_error(error: unknown): never {
      throw error;
    },
  });
  const driver = python.pyimport("_driver");
  try {
    const main = driver.prepare(path, source, mayWrite, end);
    try {
      // Called from here, the example has no frame of the driver below its own.
      // A call that can suspend gets a stack of its own, in Chromium twice as deep.
      await ("Suspending" in WebAssembly ? main.callPromising() : main());
    } catch (error) {
      if (!(error instanceof python.ffi.PythonError)) throw error;
    }
    main.destroy();
    driver.finish(path, end);
  } catch (error) {
    reportCrash(error, end);
  }
}

/** For what stops the interpreter itself, such as `os._exit`. */
export function reportCrash(error: unknown, end: End): void {
  const { status } = error as { status?: number };
  if (status === 0) end("finished");
  else if (/call stack size|too much recursion/.test(String(error))) {
    end("unsupported", "its recursion is too deep for WebAssembly's stack");
  } else end("exit", status ? `code ${status}` : `a crash (${error})`);
}
