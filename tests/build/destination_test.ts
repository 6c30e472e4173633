// What a build does to its destination. Windows, a mount point and a full disk are
// acted out by failing the calls that would fail there.

import { deepEqual, equal, match, throws } from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { mock } from "node:test";
import {
  checkDestination,
  replaceDestination,
} from "../../engine/site/destination.ts";
import { FixtureBook } from "../support/book.ts";

const SITE = new Map([["index.html", "new"]]);
const OLD = { "index.html": "old", "gone/deep/index.html": "old", "a": "old" };
const NEW = { "index.html": "new", "a/index.html": "new" };
const FOREIGN = {
  "CNAME": "example.com",
  ".well-known/security.txt": "mine",
  ".git/HEAD": "mine",
  "blog/post.html": "mine",
  "gone/notes.txt": "mine",
};

/** A destination that holds the site `OLD`, and `foreign` files beside it. */
class Destination extends FixtureBook {
  constructor(foreign = {}) {
    super({});
    this.replace(OLD);
    this.write(foreign);
  }

  replace(files) {
    checkDestination(this.root, join(this.outside, "source"));
    replaceDestination(this.root, new Map(Object.entries(files)));
  }

  /** Every file but the mark, hidden ones included. */
  contents() {
    return Object.fromEntries(
      readdirSync(this.root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && entry.name !== ".unwrapped")
        .map((entry) => relative(this.root, join(entry.parentPath, entry.name)))
        .map((path) => [path, this.read(path)]),
    );
  }
}

function replacing(name, stand) {
  const real = Deno[name];
  Deno[name] = (...args) => stand(real, ...args);
  return { [Symbol.dispose]: () => Deno[name] = real };
}

Deno.test("a build removes the last build's files, and no others", () => {
  for (const foreign of [{}, FOREIGN]) {
    using dest = new Destination(foreign);
    dest.replace(NEW);
    deepEqual(dest.contents(), { ...NEW, ...foreign });
    throws(() => readdirSync(join(dest.root, "gone/deep")), /ENOENT/);
    dest.replace(OLD);
    deepEqual(dest.contents(), { ...OLD, ...foreign });
    deepEqual(readdirSync(dest.outside), ["book"]);
  }
});

Deno.test("a site from an earlier release loses nothing unknown", () => {
  using dest = new Destination({
    ...FOREIGN,
    ".unwrapped": "Built by Unwrapped. The next build replaces this folder.\n",
  });
  const warn = mock.method(console, "warn", () => {});
  dest.replace({ "index.html": "new", "b/index.html": "new" });
  dest.replace({ "index.html": "newer" });
  warn.mock.restore();
  equal(warn.mock.callCount(), 1);
  match(warn.mock.calls[0].arguments[0], /were kept[^]*\n {2}gone$/);
  deepEqual(dest.contents(), { ...OLD, ...FOREIGN, "index.html": "newer" });
});

Deno.test("a build overwrites no foreign file", () => {
  using dest = new Destination(FOREIGN);
  for (const path of ["CNAME", "CNAME/index.html", "blog", "blog/post.html"]) {
    throws(
      () => dest.replace({ ...NEW, [path]: "new" }),
      /No build wrote this/,
    );
    deepEqual(dest.contents(), { ...OLD, ...FOREIGN });
  }
});

Deno.test("nothing is removed or written outside the destination", () => {
  using dest = new Destination({
    "../mine/index.html": "mine",
    ".unwrapped": JSON.stringify({
      files: [...Object.keys(OLD), "../mine/index.html", "link/index.html"],
    }),
  });
  Deno.symlinkSync("../mine", join(dest.root, "link"));
  dest.replace(NEW);
  throws(() => dest.replace({ "link/b.html": "new" }), /link: No build wrote/);
  deepEqual(dest.snapshot("../mine"), { "index.html": "mine" });
  equal(dest.read("link/index.html"), "mine");
});

Deno.test("a failure at any write or rename leaves one whole site", () => {
  for (const foreign of [{}, FOREIGN]) {
    for (const call of ["renameSync", "writeTextFileSync"]) {
      for (let failing = 1; failing <= 8; failing++) {
        using dest = new Destination(foreign);
        let calls = 0;
        try {
          using _ = replacing(call, (real, ...args) => {
            if (++calls === failing) throw new Error("No space left");
            real(...args);
          });
          dest.replace(NEW);
        } catch (error) {
          equal(error.name, "ProblemError");
        }
        const site = dest.read("index.html") === "new" ? NEW : OLD;
        deepEqual(dest.contents(), { ...site, ...foreign });
        dest.replace({ "index.html": "last" });
        deepEqual(dest.contents(), { "index.html": "last", ...foreign });
      }
    }
  }
});

Deno.test("a folder that is held for a moment is waited for", () => {
  using book = new FixtureBook({ "_site/.unwrapped": "" });
  let freeAt;
  using _ = replacing("renameSync", (rename, from, to) => {
    freeAt ??= performance.now() + 200;
    if (performance.now() < freeAt) throw new Deno.errors.PermissionDenied();
    rename(from, to);
  });
  replaceDestination(join(book.root, "_site"), SITE);
  equal(book.read("_site/index.html"), "new");
});

Deno.test("a mount point, which cannot be renamed, gets new contents", () => {
  using book = new FixtureBook({ "site/lost+found/1": "" });
  const dest = join(book.root, "site");
  using _ = replacing("renameSync", (rename, from, to) => {
    if (from === dest) {
      throw Object.assign(new Error("busy"), { code: "EBUSY" });
    }
    rename(from, to);
  });
  checkDestination(dest, book.root);
  replaceDestination(dest, new Map([...SITE, ["old/index.html", "old"]]));
  replaceDestination(dest, SITE);
  deepEqual(readdirSync(dest).sort(), [
    ".unwrapped",
    "index.html",
    "lost+found",
  ]);
  equal(book.read("site/index.html"), "new");
  deepEqual(readdirSync(book.root), ["site"]);
});

Deno.test("a destination on a missing drive gets a message", () => {
  const missing = () => {
    throw new Deno.errors.NotFound("No such drive");
  };
  using _paths = replacing("realPathSync", missing);
  using _folders = replacing("mkdirSync", missing);
  throws(
    () => replaceDestination("/missing-drive/site", SITE),
    /cannot be written to .*No such drive\n {2}Fix: Give --dest/,
  );
});
