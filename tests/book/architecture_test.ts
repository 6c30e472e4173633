// The folders stand in one order, and imports go only downwards, types included.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import ts from "../../engine/deps/typescript.js";
import { resolveLink, Root } from "../../engine/files/root.ts";
import { PROJECT } from "../support/inventory.ts";

/** Lowest first. docs/manual/architecture.md says what each is for. */
const LAYERS = [
  "engine/deps",
  "engine/base",
  "engine/files",
  "engine/work",
  "engine/example",
  "engine/check",
  "engine/run",
  "engine/snippets",
  "engine/portability",
  "engine/markdown",
  "engine/figure",
  "_includes",
  "engine/site",
  "browser",
  "_plugins",
  "cli",
];

const root = new Root(PROJECT);
const layerOf = (file) => LAYERS.findIndex((l) => file.startsWith(`${l}/`));

/** Each import in the files under the folders, as the compiler finds them. */
function importsIn(...folders) {
  return folders.flatMap((folder) => root.list(folder))
    .filter((file) => /\.(tsx?|m?js)$/.test(file))
    .flatMap((file) =>
      ts.preProcessFile(root.text(file)).importedFiles.map(({ fileName }) => ({
        file,
        isLocal: fileName.startsWith("."),
        target: fileName.startsWith(".")
          ? resolveLink(file, fileName)
          : fileName,
      }))
    );
}

const machinery = importsIn(...LAYERS);
const shown = (edges) => edges.map(({ file, target }) => `${file} → ${target}`);

Deno.test("every file of the engine is in a layer", () => {
  deepEqual(root.list("engine").filter((file) => layerOf(file) < 0), []);
});

Deno.test("each layer imports only from itself and those below it", () => {
  const local = machinery.filter(({ isLocal }) => isLocal);
  ok(local.some(({ file, target }) => layerOf(target) < layerOf(file)));
  const upwards = local.filter(({ file, target }) =>
    layerOf(target) < 0 || layerOf(target) > layerOf(file)
  );
  deepEqual(shown(upwards), []);
});

Deno.test("no files of engine/example import each other in a circle", () => {
  let edges = machinery.filter(({ file }) =>
    file.startsWith("engine/example/")
  );
  // Each pass drops the imports of files that import nothing, until circles remain.
  for (let pass = edges.length; pass > 0; pass--) {
    const importers = new Set(edges.map(({ file }) => file));
    edges = edges.filter(({ target }) => importers.has(target));
  }
  deepEqual(shown(edges), []);
});

Deno.test("examples import nothing from the machinery", () => {
  const outwards = importsIn("examples")
    .filter(({ isLocal, target }) =>
      isLocal && !target.startsWith("examples/")
    );
  deepEqual(shown(outwards), []);
});

Deno.test("only the Lume plugin needs more than npm and node: modules", () => {
  const others = machinery.filter(({ file, target, isLocal }) =>
    !isLocal && !/^(npm|node):/.test(target) && !file.startsWith("_plugins/")
  );
  deepEqual(shown(others), []);
});

Deno.test("each npm package is pinned in one place, to an exact version", () => {
  const { imports, scopes } = JSON.parse(root.text("deno.json"));
  // This scope is a copy of the examples' import map, which has its own versions.
  delete scopes["./examples/"];
  const mapped = [imports, ...Object.values(scopes)].flatMap(Object.values);
  const pins = [
    ...machinery,
    ...importsIn("tests", "bench"),
    ...mapped.map((target) => ({ file: "deno.json", target })),
  ].filter(({ target }) => target.startsWith("npm:"));
  const nameOf = ({ target }) => target.slice(0, target.lastIndexOf("@"));
  for (const [name, uses] of Map.groupBy(pins, nameOf)) {
    const places = [...new Set(uses.map(({ file }) => file))];
    deepEqual(places.slice(1), [], `${name} is also pinned in ${places[0]}.`);
    match(places[0], /\/deps\/|^deno\.json$/, `Pin ${name} in a deps/ folder.`);
    const versions = uses.map(({ target }) =>
      /@\d+\.\d+\.\d+/.exec(target)?.[0]
    );
    ok(versions[0], `Give ${name} an exact version.`);
    equal(new Set(versions).size, 1, `${name} has two versions.`);
  }
});
