// The JavaScript in "What @ compiles to" is tsc's own, formatted.

import { equal } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import ts from "../../engine/deps/typescript.js";
import { Root } from "../../engine/files/root.ts";
import { PROJECT } from "../support/inventory.ts";

const root = new Root(PROJECT);
const text = (file) => root.text(`examples/compilers/lowered/${file}`);
const region = (file) =>
  /#region .*\n([^]*)\/\/ #endregion/.exec(text(file))[1];

const OPTIONS = {
  "standard.js": {},
  "legacy.js": { experimentalDecorators: true, emitDecoratorMetadata: true },
};

for (const [file, options] of Object.entries(OPTIONS)) {
  Deno.test(`${file} is what tsc makes of account.ts`, () => {
    const { outputText } = ts.transpileModule(region("account.ts"), {
      compilerOptions: { target: "ES2022", noEmitHelpers: true, ...options },
    });
    const formatted = execFileSync(Deno.execPath(), ["fmt", "--ext=js", "-"], {
      input: outputText.replace('"use strict";\n', ""),
      encoding: "utf8",
    });
    equal(region(file), formatted);
  });
}
