import { posix } from "node:path";
import type { Example } from "../../engine/example/example.ts";
import { standalone } from "../../engine/snippets/standalone.ts";

/**
 * A recipe as a reader pastes it: one file, with no helper beside it. A recipe
 * prints nothing, so a second file loads it and lists what it exports.
 */
export async function pastedRecipe(recipe: Example): Promise<Example> {
  const name = posix.basename(recipe.path);
  const path = `snippets/load_${name}`;
  const specifier = JSON.stringify(`./${encodeURIComponent(name)}`);
  const loader = `import * as recipe from ${specifier};
for (const [name, value] of Object.entries(recipe)) {
  console.log(name, typeof value);
}
`;
  const files = {
    [path]: loader,
    [`snippets/${name}`]: await standalone(recipe),
  };
  return { ...recipe, path, files };
}
