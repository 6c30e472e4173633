import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "../base/digest.ts";

/** The folder that holds this copy of Unwrapped. */
export const PROJECT: string = fileURLToPath(new URL("../..", import.meta.url));

const SOURCE = ["_includes", "_plugins", "browser", "cli", "engine"];

/** Style sheets are never cached, so a change of theme reruns nothing. */
const NOT_CODE = /^\.|\.(css|woff2)$/;

/**
 * A digest of Unwrapped's source, its locked packages and Deno. It is taken
 * once, as the process starts, since a later edit does not change the code that
 * is running.
 */
export const SOURCE_VERSION: string = digest(JSON.stringify([
  Deno.version.deno,
  ...[...SOURCE, "deno.json", "deno.lock"].flatMap(textsUnder),
]));

function textsUnder(path: string): string[] {
  const full = join(PROJECT, path);
  try {
    if (Deno.statSync(full).isFile) return [path, Deno.readTextFileSync(full)];
  } catch (error) {
    // A copy that is only used as a plugin may leave out what it has no use for.
    if (error instanceof Deno.errors.NotFound) return [];
    throw error;
  }
  return [...Deno.readDirSync(full)].map(({ name }) => name)
    .filter((name) => !NOT_CODE.test(name)).sort()
    .flatMap((name) => textsUnder(`${path}/${name}`));
}
