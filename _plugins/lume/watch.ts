import { existsSync } from "jsr:@std/fs@1.0.24/exists";
import type Site from "lume/core/site.ts";
import { isInside } from "../../engine/files/root.ts";

/** Lume watches `src` alone, and examples may be elsewhere in the root. */
export function watchOutsideSrc(site: Site, files: Iterable<string>): void {
  const { include } = site.options.watcher;
  for (const file of files) {
    const top = site.root(file.split("/")[0]);
    const watched = isInside(site.src(), top) || include.includes(top);
    if (!watched && existsSync(top)) include.push(top);
  }
}

/**
 * Lume tells an update only of the changes inside `src`. Told of none, a site
 * with scoped updates would render no page, so this names a file in no scope.
 */
export function renderOnOutsideChange(site: Site): void {
  site.addEventListener("beforeUpdate", ({ files }) => {
    if (files?.size === 0) files.add("/.outside-src");
  });
}
