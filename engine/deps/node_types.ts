import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
// Imported so that Deno fetches the package.
import manifest from "npm:@types/node@24.19.5/package.json" with {
  type: "json",
};

/** The folder of Node's declarations. */
export const NODE_TYPES: string = dirname(fileURLToPath(
  import.meta.resolve(`npm:@types/node@${manifest.version}/package.json`),
));
