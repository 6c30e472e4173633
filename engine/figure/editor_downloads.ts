// What the editor downloads for some examples only: Pyodide, or an npm package.
// A site has these files only if one of its examples needs them.

import { join } from "node:path";
import type { SiteFiles } from "../base/urls.ts";
import type { Example } from "../example/example.ts";
import { install } from "../example/install.ts";
import { lockFor } from "../example/packages.ts";
import { driverScript } from "../run/python/driver_script.ts";
import { fetchPyodide } from "../run/python/interpreter.ts";
import type { BuildContext } from "../work/context.ts";
import { EDITOR_FOLDER, type PythonSizes } from "./editor_files.ts";
import { browserPackagesOf, whyNotEditable } from "./editable.ts";

const PYODIDE_FILES = [
  "pyodide.mjs",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "pyodide-lock.json",
  "python_stdlib.zip",
];
const PYTHON_FOLDER = `${EDITOR_FOLDER}python/`;

/** Adds to `files` what the editor needs to run an example that has run here. */
export async function addEditorDownloads(
  context: BuildContext,
  files: SiteFiles,
  example: Example,
): Promise<void> {
  if (example.language === "py" && !whyNotEditable(example)) {
    await addPython(files);
  }
  for (const id of Object.values(browserPackagesOf(example))) {
    const json = await packageJson(context, id, example);
    files.set(`${EDITOR_FOLDER}packages/${id}.json`, json);
  }
}

async function addPython(files: SiteFiles): Promise<void> {
  const folder = await fetchPyodide();
  if (files.has(`${PYTHON_FOLDER}sizes.json`)) return;
  const sizes: PythonSizes = {};
  const add = (name: string, bytes: Uint8Array): void => {
    sizes[name] = bytes.length;
    files.set(PYTHON_FOLDER + name, bytes);
  };
  for (const name of PYODIDE_FILES) {
    add(name, Deno.readFileSync(join(folder, name)));
  }
  add("driver.py", new TextEncoder().encode(driverScript()));
  files.set(`${PYTHON_FOLDER}sizes.json`, JSON.stringify(sizes));
}

function packageJson(
  { cache, schedule }: BuildContext,
  id: string,
  example: Example,
): Promise<string> {
  const lock = lockFor({ [id]: `npm:${id}` }, example.npm!.lock);
  return cache.remember(["package bundle", id, lock], async () => {
    // It loads TypeScript, which a build that finds all in the cache does without.
    const { browserPackage } = await import("./browser_package.ts");
    const installation = (await install(example))!;
    return JSON.stringify(
      await schedule.onCore(() => browserPackage(id, installation)),
    );
  });
}
