import { deepEqual, equal, match, notEqual, ok } from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { FixtureBook, outcomeOf } from "../../support/book.ts";
import { eventually, processesWith, Service } from "../../support/wait.ts";

const BOOK = {
  "docs/index.md": "# Home\n",
  "docs/a.md": "[!example](../examples/a.ts)\n",
  "examples/a.ts":
    'import { word } from "../lib/word.ts";\nconsole.log(word + "!");\n',
  "lib/word.ts": 'export const word = "first";\n',
  "secret.txt": "hidden words",
};

const HEAD = { method: "HEAD" };

/** Sends the path as it is: `fetch` would resolve its dots first. */
async function rawGet(port, path) {
  const connection = await Deno.connect({ hostname: "127.0.0.1", port });
  const request =
    `GET ${path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`;
  await connection.write(new TextEncoder().encode(request));
  return await new Response(connection.readable).text();
}

Deno.test("serve", async (t) => {
  using book = new FixtureBook(BOOK);
  await using server = new Service(
    book.start(
      "serve",
      "--port",
      "0",
      "--dest",
      join(book.root, "_site"),
      "--location",
      "https://example.com/book",
    ),
  );
  const [, url, port] = await server.printed(
    /Serving at (http:\/\/127\.0\.0\.1:(\d+)\/book\/)/,
  );
  const shows = (path, text) =>
    eventually(
      `${path} to show ${text}`,
      async () => (await (await fetch(url + path)).text()).includes(text),
    );

  await t.step("serves the built site, under its base path", async () => {
    await shows("a/", "first!");
    await shows("a", "first!");
    await server.printed(/Built 2 pages: 1 example run/);
    ok(book.read("_site/a/index.html").includes("first!"));
    const style = await fetch(`${url}unwrapped/book.css`, HEAD);
    match(style.headers.get("content-type"), /^text\/css/);
  });

  await t.step(
    "an edit to an import outside examples/ reloads the browser",
    async () => {
      const versions = [];
      const socket = new WebSocket(`ws://127.0.0.1:${port}/.reload`);
      socket.onmessage = ({ data }) => versions.push(data);
      await shows("a/", await eventually("the version", () => versions[0]));
      book.write({ "lib/word.ts": 'export const word = "second";\n' });
      notEqual(await eventually("a reload", () => versions[1]), versions[0]);
      socket.close();
      await shows("a/", "second!");
    },
  );

  await t.step(
    "an error shows in the terminal and on the page, then clears",
    async () => {
      book.write({ "docs/a.md": "[!example](../examples/<new>.ts)\n" });
      await shows(
        "a/",
        "docs/a.md:1: examples/&lt;new&gt;.ts: There is no such file",
      );
      await server.printed(/docs\/a\.md:1: .*no such file/);
      book.write({ "examples/<new>.ts": 'console.log("third" + "!");\n' });
      await shows("a/", "third!");
    },
  );

  await t.step(
    "an error in one chapter leaves the others readable",
    async () => {
      book.write({
        "docs/thrown.md": "[!example](../examples/thrown.ts)\n",
        "docs/unreadable.md": "---\norder: first\n---\n",
        "docs/unlinked.md": "[Gone](gone.md)\n",
        "examples/thrown.ts": 'throw new Error("No funds");\n',
      });
      await shows("thrown/", "ended with an uncaught error");
      await shows("unreadable/", "docs/unreadable.md:2");
      await shows("unlinked/", "docs/unlinked.md:1");
      await shows("a/", "third!");
      await server.printed(/3 problems/);
      equal(
        (await fetch(`${url}unwrapped/search/index.json`, HEAD)).status,
        200,
      );
      ok(!existsSync(join(book.root, "_site/thrown")));
      for (const name of ["thrown", "unreadable", "unlinked"]) {
        Deno.removeSync(join(book.root, `docs/${name}.md`));
      }
    },
  );

  await t.step("new chapters appear, and deleted ones go", async () => {
    book.write({ "docs/part/b.md": "# Brand new\n" });
    await shows("part/b/", "Brand new");
    Deno.removeSync(join(book.root, "docs/part"), { recursive: true });
    await shows("part/b/", "Page not found");
  });

  await t.step("nothing outside the site is served", async () => {
    for (
      const path of [
        "/book/../secret.txt",
        "/book/%2e%2e/secret.txt",
        "/book/..%2fsecret.txt",
        "/book/..%5csecret.txt",
        `/book/${book.root}/secret.txt`,
        "/book/%00%",
      ]
    ) match(await rawGet(Number(port), path), /^HTTP\/1\.1 404/, path);
  });

  await t.step("a busy port gets a clear message", async () => {
    const { code, stderr } = await outcomeOf(
      book.start("serve", "--port", port),
    );
    equal(code, 1);
    match(
      stderr,
      new RegExp(`^Port ${port} is already in use.\n  Fix: .*--port`),
    );
  });
});

Deno.test("serve makes the page that is asked for before the rest", async () => {
  // More than may run at once, and none ever ends.
  const stuck = Array.from(
    { length: navigator.hardwareConcurrency + 2 },
    (_, n) => `examples/stuck_${n}.ts`,
  );
  using book = new FixtureBook({
    "docs/index.md": stuck.map((path) => `[!example](../${path})\n`).join(""),
    ...Object.fromEntries(
      stuck.map((path) => [path, "setInterval(() => {}, 1e6);\n"]),
    ),
    "docs/last.md": "![A dot](dot.svg)\n\n[!example](../examples/last.ts)\n",
    "docs/dot.svg": "<svg></svg>",
    "examples/last.ts": "console.log(6 * 7_000);\n",
  });
  await using server = new Service(
    book.start("serve", "--port", "0", "--timeout", "600"),
  );
  const [url] = await server.printed(/http:\S+/);
  await eventually(
    "the background work",
    () => processesWith(stuck[0]).length > 0,
  );

  const waiting = await fetch(url);
  equal(waiting.status, 503);
  const notice = await waiting.text();
  match(notice, /Building this page[^]*0 of the book's 2 pages/);
  match(notice, /location\.reload/);

  await eventually(
    "the last page",
    async () => (await (await fetch(`${url}last/`)).text()).includes("42000"),
  );
  for (
    const path of [
      "dot.svg",
      "last.md",
      "unwrapped/book.css",
      "unwrapped/book.js",
      "unwrapped/data/examples/last.ts.json",
    ]
  ) {
    equal((await fetch(url + path, HEAD)).status, 200, path);
  }
  equal((await fetch(`${url}missing/`, HEAD)).status, 404);
  equal((await fetch(url, HEAD)).status, 503);
});

Deno.test("serve writes no site unless it is given --dest", async () => {
  using book = new FixtureBook({
    "docs/index.md": "# Home\n",
    "_site/CNAME": "example.com",
  });
  await using server = new Service(book.start("serve", "--port", "0"));
  await server.printed(/Built 1 page/);
  deepEqual(book.snapshot(), { CNAME: "example.com" });
});

Deno.test("serve shows a draft, and leaves it out of --dest", async () => {
  using book = new FixtureBook({
    "docs/index.md": "# Home\n",
    "docs/plans.md": "---\ndraft: true\n---\n# Unannounced\n",
  });
  await using server = new Service(
    book.start("serve", "--port", "0", "--dest", join(book.root, "_site")),
  );
  const [url] = await server.printed(/http:\S+/);
  await server.printed(/Built/);
  match(await (await fetch(`${url}plans/`)).text(), /Unannounced/);
  ok(book.read("_site/index.html").includes("Home"));
  ok(!Object.values(book.snapshot()).join().includes("Unannounced"));
});
