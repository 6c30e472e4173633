// What Windows does to a destination, acted out by failing the calls that would.

import { equal, throws } from "node:assert/strict";
import { join } from "node:path";
import { replaceDestination } from "../../cli/destination.ts";
import { FixtureBook } from "../support/book.ts";

const SITE = new Map([["index.html", "new"], [".unwrapped", ""]]);

function replacing(name, stand) {
  const real = Deno[name];
  Deno[name] = (...args) => stand(real, ...args);
  return { [Symbol.dispose]: () => Deno[name] = real };
}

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
