// docs/compilers.md says which compilers follow the proposal in each example.
// When a new version changes that, these fail and the prose must change too.

import { deepEqual } from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../../engine/base/limits.ts";
import { loadExample } from "../../../engine/example/example.ts";
import { Root } from "../../../engine/files/root.ts";
import { runOthers } from "../../../engine/portability/others.ts";
import { denoRunner } from "../../../engine/run/deno.ts";
import { outputText } from "../../../engine/run/output.ts";
import { PROJECT } from "../../support/inventory.ts";
import { CLAIMS } from "./claims.ts";

const FOLDER = "examples/compilers/differences";
const LIMITS = { ...DEFAULT_LIMITS, seconds: 120 };
const root = new Root(PROJECT);

for (const path of root.list(FOLDER).filter((file) => file.endsWith(".ts"))) {
  Deno.test(`the chapter is right about who follows the proposal in ${path}`, async () => {
    const [proposal, followers] = CLAIMS[path.slice(FOLDER.length + 1)];
    const example = loadExample(root, path);
    const runs = [
      await denoRunner.run(example, LIMITS),
      ...await runOthers(example, LIMITS),
    ];
    deepEqual(
      runs.filter(({ output }) => outputText(output) === `${proposal}\n`)
        .map(({ runtime }) => runtime.split(" ")[0]),
      followers,
    );
  });
}
