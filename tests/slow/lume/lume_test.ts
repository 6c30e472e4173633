// Real Lume against the standalone build. Tests use no network, so these run
// where Lume is in Deno's cache, or where LUME_IMPORT_MAP names an import map
// that resolves it.

import { deepEqual, doesNotMatch, equal, match, ok } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { cpSync, existsSync, globSync } from "node:fs";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { load } from "cheerio";
import {
  FixtureBook,
  outcomeOf,
  spawnDeno,
  startDeno,
} from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";
import { texts } from "../../support/pages.ts";
import { eventually, Service } from "../../support/wait.ts";

const importMap = Deno.env.get("LUME_IMPORT_MAP");
const FLAGS = ["--no-lock", ...importMap ? [`--import-map=${importMap}`] : []];
const LUME = ["run", "-A", "--cached-only", ...FLAGS, "lume/cli.ts"];

const resolves =
  (await outcomeOf(startDeno([...LUME, "--version"]))).code === 0;

function test(name, fn) {
  const why =
    " (skipped: Lume does not resolve here; run `deno task lume` once to fetch it)";
  Deno.test({
    name: `Lume: ${name}${resolves ? "" : why}`,
    ignore: !resolves,
    fn,
  });
}

/** Sites made with Lume's own template run under a set like `USUAL`. */
function lume({ root, outside }, ...args) {
  const isLimited = Deno.readTextFileSync(join(root, "deno.json")).includes(
    '"permissions"',
  );
  return spawnDeno([
    "run",
    isLimited ? "-P=lume" : "-A",
    ...FLAGS,
    "lume/cli.ts",
    ...args,
  ], { cwd: root, env: { TMPDIR: outside } });
}

const USUAL = {
  read: true,
  write: ["./"],
  import: true,
  net: ["0.0.0.0", "127.0.0.1"],
  env: true,
  run: true,
  ffi: true,
  sys: true,
};

const BRACES = 'console.log("{{ x }}", 6 * 7);\n';
const MACHINERY = [
  "_includes",
  "_plugins",
  "browser",
  "cli",
  "engine",
  "_config.ts",
  "deno.json",
  "deno.lock",
];

function copyInto({ root }, parts) {
  for (const part of parts.filter((part) => existsSync(join(PROJECT, part)))) {
    cpSync(join(PROJECT, part), join(root, part), { recursive: true });
  }
}

/** A Lume site of someone else's, whose examples lie outside its `src`. */
function otherSite(permissions?, plugins = []) {
  const { imports } = JSON.parse(
    Deno.readTextFileSync(join(PROJECT, "deno.json")),
  );
  const uses = plugins.map(([name, options = ""]) =>
    `.use((await import("lume/plugins/${name}.ts")).default(${options}))`
  );
  return new FixtureBook({
    "deno.json": JSON.stringify({
      imports: {
        "lume/": imports["lume/"],
        "lume/jsx-runtime": imports["lume/jsx-runtime"],
      },
      compilerOptions: { jsx: "react-jsx", jsxImportSource: "lume" },
      permissions: permissions && { lume: permissions },
    }),
    "_config.ts": `import lume from "lume/mod.ts";
      import unwrapped from "${
      pathToFileURL(join(PROJECT, "_plugins/lume.ts"))
    }";
      export default lume({ src: "src" })${uses.join("")}.use(unwrapped())
        .scopedUpdates((path) => path.endsWith(".css"));`,
    "src/_includes/post.vto":
      "<html><head></head><body>{{ content }}</body></html>",
    "src/posts/a.md":
      "---\nlayout: post.vto\ntemplateEngine: [md, vto]\n---\n\n" +
      "Sum {{ 1 + 1 }}\n\n[!example Braces {.x}](../../examples/a.ts)\n",
    "examples/a.ts": BRACES,
  });
}

test("_config.ts and the plugins type-check", async () => {
  const { code, stderr } = await outcomeOf(
    startDeno(["check", ...FLAGS, "_config.ts"]),
  );
  equal(code, 0, stderr);
});

const LOCATION = ["--location", "https://example.com/book/"];

async function buildsTheSame(book) {
  // The two share a cache, so that they also agree on `varies` output.
  const ours = await book.build(
    "--dest",
    join(book.outside, "ours"),
    ...LOCATION,
  );
  equal(ours.code, 0, ours.stderr);
  const theirs = await outcomeOf(lume(book, ...LOCATION));
  equal(theirs.code, 0, theirs.stderr);
  // Lume reports a clash of paths, and exits with 0 all the same.
  doesNotMatch(
    theirs.stdout + theirs.stderr,
    /^(ERROR|WARN)|same output path/m,
  );

  const [expected, actual] = [book.snapshot("../ours"), book.snapshot()];
  deepEqual(Object.keys(actual), Object.keys(expected));
  ok("playground/index.html" in actual);
  for (const path in expected) {
    equal(actual[path], expected[path], `${path} differs`);
  }
}

test("the book is the same, byte for byte, as the standalone build's", async () => {
  using book = new FixtureBook({});
  copyInto(book, [...MACHINERY, "docs", "examples", "_cache"]);
  await buildsTheSame(book);
});

test("so is one with odd names and no home page, and a failed build keeps it", async () => {
  using book = new FixtureBook({
    "docs/café 章.md":
      "# A\n\n[!example](<../examples/é 1.ts>)\n\n![](<p q.svg>)\n",
    "docs/part/README.md":
      "# Part\n\n> [!TIP]\n> - [x] See www.example.com.[^1]\n\n[^1]: :tada:\n",
    "docs/p q.svg": "<svg/>",
    "docs/NOTES.MD": "# Notes\n\n[!example](../examples/b.ts)\n",
    "docs/plans.md": "---\ndraft: true\n---\n# Plans\n",
    "docs/node_modules/dep/README.md": "# dep\n",
    "examples/b.ts": 'import "../src/private.ts";\n',
    "src/private.ts": "console.log(1);\n",
    "docs/part/100%.md": "\uFEFF# B\r\n\r\n[A](<../café 章.md>)\r\n",
    "examples/é 1.ts": BRACES,
  });
  copyInto(book, MACHINERY);
  await buildsTheSame(book);
  const before = book.snapshot();

  book.write({
    "docs/bad.md": Buffer.from(
      "\uFEFF---\norder: 1\n---\n[!example](gone.ts)\n[link](gone.md)\n",
      "utf16le",
    ),
  });
  const failed = await outcomeOf(lume(book, ...LOCATION));
  equal(failed.code, 1);
  match(
    failed.stderr,
    /docs\/bad\.md:4: docs\/gone\.ts[^]*docs\/bad\.md:5: docs\/gone\.md/,
  );
  deepEqual(book.snapshot(), before);
});

test("the book's destination is checked, and loses only a build's files", async () => {
  using book = new FixtureBook({
    "docs/index.md": "# Home\n",
    "docs/a.md": "# A\n",
    "notes/mine.txt": "mine",
  });
  copyInto(book, MACHINERY);
  for (
    const [dest, message] of [["notes", /not one of our builds/], [
      "docs",
      /the book's own files/,
    ]]
  ) {
    const { code, stderr } = await outcomeOf(lume(book, "--dest", dest));
    equal(code, 1);
    match(stderr, message);
  }
  equal(book.read("notes/mine.txt"), "mine");

  equal((await outcomeOf(lume(book))).code, 0);
  book.write({ "_site/CNAME": "example.com" });
  Deno.removeSync(join(book.root, "docs/a.md"));
  equal((await outcomeOf(lume(book))).code, 0);
  equal(book.read("_site/CNAME"), "example.com");
  ok(!existsSync(join(book.root, "_site/a")));
});

test("the plugin works alone in another site", async () => {
  using site = otherSite();
  const { code, stderr } = await outcomeOf(lume(site));
  equal(code, 0, stderr);
  const $ = load(site.read("_site/posts/a/index.html"));
  deepEqual(texts($, "body > p, pre[data-output]"), ["Sum 2", "{{ x }} 42"]);
  match($("figcaption").text(), /Braces \{\.x\}/);
  for (
    const url of [$("head link").attr("href"), $("head script").attr("src")]
  ) {
    ok(site.read(join("_site/posts/a", url)).length > 0);
  }

  site.write({ "examples/a.ts": "throw 1;\n" });
  match(
    (await outcomeOf(lume(site))).stderr,
    /src\/posts\/a\.md:8: examples\/a\.ts/,
  );
});

test("it works under the usual permissions, beside other plugins, and in reused posts", async () => {
  using site = otherSite(
    USUAL,
    [["prism"]],
  );
  site.write({
    "src/posts/deep/b.markdown":
      "---\nlayout: post.vto\ntype: post\n---\n[!example](../../../examples/a.ts)\n",
    "src/feed.vto":
      '---\nurl: /feed.xml\nrenderOrder: 1\n---\n{{ search.page("type=post").children }}',
    "src/index.vto":
      '---\nlayout: post.vto\nrenderOrder: 1\n---\n{{ for post of search.pages("type=post") }}{{ post.children }}{{ /for }}',
  });
  const { code, stderr } = await outcomeOf(lume(site));
  equal(code, 0, stderr);
  for (const folder of ["_site", "_site/posts/deep/b"]) {
    const $ = load(site.read(`${folder}/index.html`));
    deepEqual(texts($, "pre[data-output]"), ["{{ x }} 42"]);
    ok(
      $("pre > code .tk-string").length > 0 &&
        $("pre > code [data-hover]").length > 0,
    );
    for (
      const url of [
        $("head link").attr("href"),
        $("[data-listing]").attr("data-listing"),
      ]
    ) {
      ok(site.read(join(folder, url)).length > 0);
    }
  }
  match(
    site.read("_site/feed.xml"),
    /data-listing="http:\/\/localhost\/unwrapped\/data/,
  );
  const files = Object.keys(site.snapshot());
  ok(files.includes("unwrapped/editor/editor.js"));
  deepEqual(files.filter((file) => /book\.|woff2|playground/.test(file)), []);
  deepEqual(globSync("_cache/unwrapped-*", { cwd: site.root }), []);
});

test("gzip and brotli publish finished figures", async () => {
  using site = otherSite(undefined, [["gzip"], ["brotli"]]);
  const { code, stderr } = await outcomeOf(lume(site));
  equal(code, 0, stderr);
  const path = "_site/posts/a/index.html";
  match(site.read(path), /\.\.\/\.\.\/unwrapped\/figures\.css/);
  for (
    const [ending, unpack] of [["gz", gunzipSync], ["br", brotliDecompressSync]]
  ) {
    const bytes = Deno.readFileSync(join(site.root, `${path}.${ending}`));
    equal(String(unpack(bytes)), site.read(path));
  }
});

test("an embed under remark stops the build, and the remedy works", async () => {
  using site = otherSite(undefined, [["remark"]]);
  const text = "---\ntitle: A\n---\n\n[!example](../../examples/a.ts)\n";
  site.write({ "src/posts/a.md": text });
  const { code, stderr } = await outcomeOf(lume(site));
  equal(code, 1);
  match(stderr, /src\/posts\/a\.md:5: This embed was not run[^]*\.markdown/);
  site.write({
    "src/posts/a.md": "`[!example](a.ts)`\n",
    "src/posts/b.markdown": text,
  });
  equal((await outcomeOf(lume(site))).code, 0);
  match(site.read("_site/posts/b/index.html"), /}} 42/);
});

test("an embed that cannot be rendered stops the build", async () => {
  using site = otherSite();
  site.write({
    "src/b.md":
      "---\ntitle: B\ntemplateEngine: [vto, md]\n---\n\n[!example {{ title }}](../examples/a.ts)\n",
    "src/c.vto": '{{ "[!example](../examples/a.ts)" |> md }}',
  });
  const { code, stderr } = await outcomeOf(lume(site));
  equal(code, 1);
  match(stderr, /src\/b\.md:6: A template wrote or changed the embed/);
  match(stderr, /went through the md filter/);
});

test("source is published only for the pages that stay, and as `publish` allows", async () => {
  using site = otherSite(undefined, [[
    "filter_pages",
    "{ fn: (page) => !page.data.internal }",
  ]]);
  site.write({
    "src/internal.md":
      "---\ninternal: true\n---\n[!example](../examples/b.ts)\n[!source](../lib/key.ts)\n",
    "examples/a.ts":
      'import { key } from "../lib/key.ts";\nconsole.log(key.length);\n',
    "examples/b.ts": 'console.log("not-for-readers");\n',
    "lib/key.ts": 'export const key = "not-for-readers";\n',
  });
  const leaks = async () => {
    equal((await outcomeOf(lume(site))).code, 0);
    return Object.entries(site.snapshot())
      .flatMap(([path, text]) => text.includes("not-for-readers") ? path : []);
  };
  deepEqual(await leaks(), []);
  site.write({ "src/index.md": "---\npublish: [lib]\n---\nHome\n" });
  deepEqual(await leaks(), ["unwrapped/data/examples/a.ts.json"]);
});

test("a missing permission is named", async () => {
  using site = otherSite({ ...USUAL, run: false });
  const { code, stderr } = await outcomeOf(lume(site));
  equal(code, 1);
  match(stderr, /lacks these permissions: run\.\s+Fix: Add "run": true/);
});

test("a site gets only the files that its pages use", async () => {
  using site = otherSite();
  const built = async (text) => {
    site.write({ "src/posts/a.md": text });
    equal((await outcomeOf(lume(site))).code, 0);
    return Object.keys(site.snapshot());
  };
  deepEqual(await built("No embed.\n"), ["posts/a/index.html"]);
  deepEqual(await built("[!source](../../examples/a.ts)\n"), [
    "posts/a/index.html",
    "unwrapped/data/examples/a.ts.json",
    "unwrapped/figures.css",
    "unwrapped/figures.js",
  ]);
});

async function picksUpAnEdit(site, url, page) {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { port } = listener.addr;
  listener.close();
  await using server = new Service(
    lume(site, "-s", "--hostname=127.0.0.1", `--port=${port}`),
  );
  await server.printed(/Server started at:/);
  const shows = (text) =>
    eventually(
      text,
      async () =>
        (await (await fetch(`http://127.0.0.1:${port}${url}`)).text())
          .includes(text),
    );
  await shows("}} 42");
  site.write({ "examples/a.ts": "console.log(1000 + 234);\n" });
  await shows("1234");

  site.write({ "examples/a.ts": "throw 1;\n" });
  await server.printed(/a\.md:\d+: examples\/a\.ts/);
  site.write({ "examples/a.ts": "console.log(5000 + 678);\n" });
  await shows("5678");

  // From a folder that no embed named when the server started.
  site.write({ "later/b.ts": "console.log(9000 + 12);\n" });
  const later = posix.relative(posix.dirname(page), "later/b.ts");
  site.write({ [page]: `[!example](${later})\n` });
  await shows("9012");
  site.write({ "later/b.ts": "console.log(3000 + 456);\n" });
  await shows("3456");
  deepEqual(globSync("unwrapped-*", { cwd: site.outside }), []);
}

test("`lume -s` picks up an edited example in another site", async () => {
  using site = otherSite();
  await picksUpAnEdit(site, "/posts/a/", "src/posts/a.md");
});

test("`lume -s` picks up an edited example in a book", async () => {
  using book = new FixtureBook({
    "docs/a.md": "# A\n\n[!example](../examples/a.ts)\n",
    "examples/a.ts": BRACES,
  });
  copyInto(book, MACHINERY);
  await picksUpAnEdit(book, "/a/", "docs/a.md");
});
