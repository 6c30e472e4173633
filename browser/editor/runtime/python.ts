/// <reference lib="dom" />

// Runs a Python program on Pyodide, through the driver that the build uses.

import type { PyodideAPI } from "../../../engine/deps/pyodide.ts";
import type { Chunk } from "../../../engine/run/output.ts";
import { drive, reportCrash } from "../../../engine/run/python/child/drive.ts";
import type { End, Report } from "../../../engine/run/python/protocol.ts";
import type { Ending, Message, PythonProgram } from "../run/protocol.ts";
import { Outlet } from "./outlet.ts";

/** Never contacted: `fetch` is replaced by a look-up in the program's files. */
const INDEX_URL = "https://pyodide.invalid/";

export async function runPython(
  { pyodide, snapshot, path, source }: PythonProgram,
  send: (message: Message) => void,
): Promise<void> {
  const outlet = new Outlet(send);
  let stderr = "";
  const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  const print = (stream: Chunk["stream"], bytes: Uint8Array): void => {
    const text = decoders[stream].decode(bytes, { stream: true });
    if (stream === "stderr") stderr = (stderr + text).slice(-20_000);
    outlet.write(stream, () => text);
  };
  const end: End = (ending, cause, line) =>
    outlet.end(endingOf({ ending, cause, line }, path, stderr));

  try {
    const python = await start(pyodide, snapshot);
    if (!snapshot) {
      python.runPython(new TextDecoder().decode(pyodide["driver.py"]));
    }
    const taken = snapshot ? undefined : python.makeMemorySnapshot();
    send({ ready: true, snapshot: taken });
    python.pyimport("_agreement").deepen_cached_recursion();
    await drive(python, { path, source, mayWrite: true }, print, end);
  } catch (error) {
    reportCrash(error, end);
  }
}

async function start(
  files: PythonProgram["pyodide"],
  snapshot?: Uint8Array,
): Promise<PyodideAPI> {
  const blob = (name: string, type: string): Blob =>
    new Blob([files[name]], { type });
  const load = (name: string) =>
    import(URL.createObjectURL(blob(name, "text/javascript")));
  Object.assign(globalThis, {
    // Pyodide refuses a classic Worker, which it detects by `importScripts`,
    // and the sandbox can start no other kind.
    importScripts: undefined,
    fetch(url: URL | string): Promise<Response> {
      const name = String(url).replace(INDEX_URL, "");
      // `instantiateStreaming` requires the MIME type `application/wasm`. The
      // other files' MIME types are not read.
      return name in files
        ? Promise.resolve(new Response(blob(name, "application/wasm")))
        : Promise.reject(new TypeError("There is no network here."));
    },
  });
  const { loadPyodide } = await load("pyodide.mjs");
  return loadPyodide({
    indexURL: INDEX_URL,
    createPyodideModule: (await load("pyodide.asm.mjs")).default,
    _makeSnapshot: !snapshot,
    _loadSnapshot: snapshot,
    _sysExecutable: "python",
    jsglobals: {},
    env: { PYTHONHASHSEED: "0", PYTHONUNBUFFERED: "1" },
  });
}

/** The driver has printed any traceback itself. */
function endingOf(
  { ending: kind, cause, line }: Report,
  path: string,
  stderr: string,
): Ending {
  const refused = (reason: string): Ending => ({
    kind: "refused",
    reason,
    place: line ? { file: path, line } : undefined,
  });
  switch (kind) {
    case "finished":
      return { kind };
    case "uncaught": {
      const line = [...stderr.matchAll(/^ +File "(.*)", line (\d+)/gm)]
        .findLast(([, file]) => file === path)?.[2];
      return { kind, place: line ? { file: path, line: +line } : undefined };
    }
    case "import":
      return refused(`only the standard library is here, and not ${cause}`);
    case "unsupported":
      return refused(cause!);
    case "denied":
      return refused(`the sandbox allows no ${cause}`);
    case "heap":
      return refused("it ran out of memory");
    default:
      return refused(`Python exited with ${cause}`);
  }
}
