import {
  deepEqual,
  equal,
  match,
  notDeepEqual,
  ok,
  rejects,
} from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Cache } from "../../engine/work/cache.ts";
import { FixtureBook } from "../support/book.ts";
import { problemsOf, render, texts } from "../support/pages.ts";

const BOOK = {
  "docs/index.md":
    "[!example](../examples/a.ts)\n[!example](../examples/b.ts)\n",
  "examples/a.ts":
    'import { rate } from "./lib/near.ts";\nconsole.log(rate);\n',
  "examples/lib/near.ts": 'export { rate } from "./far.ts";\n',
  "examples/lib/far.ts": "export const rate = 1;\n",
  "examples/b.ts": 'console.log("b");\n',
};

Deno.test("an example runs again only when something it depends on changes", async () => {
  using book = new FixtureBook(BOOK);
  deepEqual((await render(book)).counts, { run: 2, cached: 0 });
  deepEqual((await render(book)).counts, { run: 0, cached: 2 });

  book.write({ "examples/lib/far.ts": "export const rate = 2;\n" });
  const site = await render(book);
  deepEqual(site.counts, { run: 1, cached: 1 });
  deepEqual(texts(site.page(), "pre[data-output]"), ["2", "b"]);

  book.write({
    "examples/b.ts": `// example: files\n${BOOK["examples/b.ts"]}`,
  });
  deepEqual((await render(book)).counts, { run: 1, cached: 1 });
  deepEqual((await render(book, { timeout: 99 })).counts, {
    run: 2,
    cached: 0,
  });
  deepEqual((await render(book, { cache: false })).counts, {
    run: 2,
    cached: 0,
  });
});

Deno.test("a rerun replaces what the cache holds, even when it fails", async () => {
  using book = new FixtureBook({
    "docs/index.md": "[!example](../examples/a.js)\n",
    "examples/a.js": "console.log(crypto.randomUUID());\n",
  });
  const printed = async (options?) =>
    texts((await render(book, options)).page(), "pre[data-output]");
  const first = await printed();
  const second = await printed({ rerun: true });
  notDeepEqual(second, first);
  deepEqual(await printed(), second);

  const cache = () => new Cache(join(book.root, "_cache/other"));
  cache().set("key", "stale");
  await rejects(cache().remember("key", () => Promise.reject(), true));
  equal(cache().get("key"), undefined);
});

Deno.test("a change to any file that a package could load reruns its example", async () => {
  const manifest = (name) => JSON.stringify({ name, version: "1.0.0" });
  const loaded = [
    "node_modules/.prisma/client/index.js",
    "node_modules/client/.generated.js",
    "node_modules/client/node_modules/nested/index.js",
    "node_modules/undeclared/index.js",
  ];
  using book = new FixtureBook({
    "docs/index.md": "[!example](../examples/a.js)\n",
    "examples/a.js": 'import all from "client";\nconsole.log(all);\n',
    "package.json": '{ "dependencies": { "client": "*" } }',
    "node_modules/client/package.json": manifest("client"),
    "node_modules/client/index.js": `module.exports = [
      require(".prisma/client/index.js"), require("./.generated.js"),
      require("nested"), require("undeclared"),
    ].join("");`,
    ...Object.fromEntries(loaded.map((file) => [file, "module.exports = 0;"])),
  });
  // As an archive would, this keeps each file's size and modification time.
  const backdate = (file) => Deno.utimeSync(join(book.root, file), 1, 1);
  loaded.forEach(backdate);
  await render(book);
  deepEqual((await render(book)).counts, { run: 0, cached: 1 });
  // Deno gives a file's ctime in whole seconds.
  await new Promise((resolve) => setTimeout(resolve, 1050));
  for (const [index, file] of loaded.entries()) {
    book.write({ [file]: "module.exports = 1;" });
    backdate(file);
    deepEqual(texts((await render(book)).page(), "pre[data-output]"), [
      "1".repeat(index + 1).padEnd(loaded.length, "0"),
    ]);
  }
});

Deno.test("a failure is not cached", async () => {
  using book = new FixtureBook({
    ...BOOK,
    "examples/b.ts": "throw new Error(crypto.randomUUID());\n",
  });
  notDeepEqual(await problemsOf(book), await problemsOf(book));
});

Deno.test("a damaged entry is a miss, whichever byte is wrong", () => {
  using book = new FixtureBook({ "docs/a.md": "" });
  const folder = join(book.root, "_cache");
  const value = {
    output: "é",
    bytes: new Map([["a", new Uint8Array([1, 2])]]),
  };
  new Cache(folder).set("key", value);
  deepEqual(new Cache(folder).get("key"), value);

  const path = join(folder, [...Deno.readDirSync(folder)][0].name);
  const entry = Deno.readFileSync(path);
  for (let at = 0; at < entry.length; at++) {
    for (const damaged of [entry.slice(0, at), entry.with(at, entry[at] ^ 1)]) {
      Deno.writeFileSync(path, damaged);
      equal(new Cache(folder).get("key"), undefined);
    }
  }
});

Deno.test("cold, warm and mended builds are byte-identical, wherever the root is", async () => {
  using book = new FixtureBook(BOOK);
  using twin = new FixtureBook(BOOK);
  const { stdout, stderr } = await book.build();
  match(stderr, /sitemap .* name http:\/\/localhost\/.*--location/);
  match(
    stdout,
    /^Built 1 page: 2 examples run, 0 cached, in [\d.]+ s\n$/,
  );
  const first = book.snapshot();

  await twin.build("--no-cache");
  deepEqual(twin.snapshot(), first);
  ok(!existsSync(join(twin.root, "_cache")));

  match((await book.build()).stdout, /0 examples run, 2 cached/);
  deepEqual(book.snapshot(), first);

  for (const [name, entry] of Object.entries(book.snapshot("_cache"))) {
    book.write({ [`_cache/${name}`]: entry.slice(0, 40) });
  }
  match((await book.build()).stdout, /2 examples run, 0 cached/);
  deepEqual(book.snapshot(), first);
});

Deno.test("a deleted chapter's page and cache entries go away, and no other file does", async () => {
  using book = new FixtureBook({ ...BOOK, "docs/index.md": "# Home\n" });
  const mine = { "_cache/build/notes.txt": "", "_cache/build/old/a.txt": "" };
  await book.build();
  book.write({ ...mine, "_site/CNAME": "example.com" });
  const names = () =>
    ["_site", "_cache"].map((folder) => Object.keys(book.snapshot(folder)));
  const before = names();

  book.write({ "docs/a.md": BOOK["docs/index.md"] });
  await book.build();
  ok(names()[0].includes("a/index.html"));

  Deno.removeSync(join(book.root, "docs/a.md"));
  await book.build();
  deepEqual(names(), before);
});
