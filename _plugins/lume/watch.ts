import { dirname } from "jsr:@std/path@1.1.6/dirname";
import type Site from "lume/core/site.ts";
import { isInside } from "../../engine/files/root.ts";

/**
 * Lume watches `src` alone, and cannot add to that once it has started. So it is
 * given the whole root, and told to ignore what no example reads. Returns the
 * function that says which files those read.
 */
export function watchOutsideSrc(site: Site): (files: Iterable<string>) => void {
  const { include, ignore } = site.options.watcher;
  const root = site.root();
  const read = new Set<string>();
  if (!isInside(site.src(), root)) {
    const place = include.push(root) - 1;
    // A new list, as Lume also reads the old one when it loads the site's files.
    site.options.watcher.ignore = [...ignore, (path) =>
      !read.has(path) &&
      !include.with(place, site.src()).some((folder) =>
        isInside(folder, path)
      )];
  }

  // Lume tells an update only of the changes inside `src`. Told of none, a site
  // with scoped updates would render no page, so this names a file in no scope.
  site.addEventListener("beforeUpdate", ({ files }) => {
    if (files?.size === 0) files.add("/.outside-src");
  });

  return (files): void => {
    for (const file of files) {
      // Each folder on the way, since it may be the one that appears.
      for (let path = file; path !== "."; path = dirname(path)) {
        read.add(site.root(path));
      }
    }
  };
}
