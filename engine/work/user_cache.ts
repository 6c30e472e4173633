import { homedir } from "node:os";
import { join } from "node:path";
import { Cache } from "./cache.ts";

/**
 * For a costly result that no book changes. It is kept for the user, like a
 * package's download, in a folder of that `name`.
 */
export function keptForUser<T>(
  name: string,
  make: () => Promise<T>,
): Promise<T> {
  const home = Deno.env.get("XDG_CACHE_HOME") || join(homedir(), ".cache");
  const cache = new Cache(join(home, `unwrapped-${name}`));
  return cache.remember(name, () => {
    // What another version of Unwrapped left here is of no more use.
    cache.prune();
    return make();
  });
}
