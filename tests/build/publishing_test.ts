// What a site may hold of the author's project, and what it may not.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { join } from "node:path";
import { FixtureBook } from "../support/book.ts";
import { problemsOf, render, texts } from "../support/pages.ts";

const SECRET = "not-for-readers";
const EMBED = "# Prices\n\n[!example](../examples/a.ts)\n";
const PROJECT = {
  "docs/index.md": EMBED,
  "examples/a.ts":
    'import { gross, KEY } from "../src/price.ts";\n\nconsole.log(gross(100), KEY.length);\n',
  "src/price.ts":
    `export const KEY = "${SECRET}";\nexport const gross = (net: number): number => net * 1.19;\n`,
};

const dataOf = (site) =>
  JSON.parse(site.text("unwrapped/data/examples/a.ts.json"));
const leaks = (site) =>
  site.paths.filter((path) => site.text(path).includes(SECRET));
const canEdit = (site) => site.page()("[data-edit]").length === 1;

Deno.test("an import from outside examples/ runs, and is not published", async () => {
  using book = new FixtureBook({
    ...PROJECT,
    "examples/recipes/price.ts": 'export { KEY } from "../../src/price.ts";\n',
  });
  const site = await render(book);
  deepEqual(leaks(site), []);
  deepEqual(texts(site.page(), "[data-no-edit], pre[data-output]"), [
    "Not editable: needs src/price.ts, which is not published",
    "119 15",
  ]);
  equal(dataOf(site).standalone, PROJECT["examples/a.ts"]);
  ok(dataOf(site).hovers.some((type) => type.includes("(net: number)")));
});

Deno.test("`publish` or an embed makes an import public, but not a draft's embed", async () => {
  using book = new FixtureBook(PROJECT);
  for (const list of ["[src]", "./src/", "\n  - src/price.ts", "[.]"]) {
    book.write({ "docs/index.md": `---\npublish: ${list}\n---\n${EMBED}` });
    const site = await render(book);
    ok(canEdit(site), list);
    match(dataOf(site).standalone, /const gross =/);
  }
  const source = "[!source](../src/price.ts)\n";
  book.write({ "docs/index.md": EMBED, "docs/b.md": source });
  ok(canEdit(await render(book)));
  for (const text of [`draft: true\n---\n${source}`, "publish: [src]\n---\n"]) {
    book.write({ "docs/b.md": `---\n${text}` });
    deepEqual(leaks(await render(book)), []);
  }
});

Deno.test("a hidden file, or one behind a symbolic link, stays private", async () => {
  using book = new FixtureBook({
    "docs/index.md": `---\npublish: [src]\n---\n${EMBED}`,
    "src/.local.ts": `export default "${SECRET}";\n`,
    "src2/key.ts": `export default "${SECRET}";\n`,
    "examples/a.ts": "",
  });
  Deno.symlinkSync("../src2", join(book.root, "examples/linked"));
  for (
    const path of ["../src/.local.ts", "../src2/key.ts", "./linked/key.ts"]
  ) {
    book.write({
      "examples/a.ts": `import key from "${path}";\nconsole.log(key.length);\n`,
    });
    deepEqual(leaks(await render(book)), [], path);
  }
});

Deno.test("backups, node_modules and linked private files are not copied", async () => {
  const litter = [
    "index.md.bak",
    "index.md.orig",
    "#index.md#",
    "Thumbs.db",
    "node_modules/dep/README.md",
    "guide/node_modules/dep/index.js",
  ];
  using book = new FixtureBook({
    ...Object.fromEntries(litter.map((name) => [`docs/${name}`, SECRET])),
    "docs/index.md": "# Home\n",
    "docs/prices.csv": "tea,3\n",
    ".env": SECRET,
    "src/settings.json": SECRET,
    ".github/CONTRIBUTING.md": "# Contributing\n",
    "art/logo.svg": "<svg/>",
  });
  const links = {
    "settings.txt": ".env",
    "notes.md": ".env",
    "settings.json": "src/settings.json",
    "contributing.md": ".github/CONTRIBUTING.md",
    "logo.svg": "art/logo.svg",
  };
  for (const [name, target] of Object.entries(links)) {
    Deno.symlinkSync(`../${target}`, join(book.root, "docs", name));
  }
  const site = await render(book);
  deepEqual(leaks(site), []);
  for (const path of ["prices.csv", "logo.svg", "contributing/index.html"]) {
    ok(site.paths.includes(path), path);
  }

  const text = "[a](settings.json)\n";
  book.write({ "docs/index.md": `${text}[b](index.md.bak)\n[c](notes.md)\n` });
  const [linked, backup, hidden] = await problemsOf(book);
  match(linked.remedy, /add "publish: \[src\/settings\.json\]"/);
  match(backup.remedy, /^Rename the file/);
  match(hidden.remedy, /^Rename the file/);
  book.write({
    "docs/index.md": `---\npublish: [src/settings.json]\n---\n${text}`,
  });
  deepEqual(leaks(await render(book)), ["settings.json"]);
});

Deno.test("a draft is not in the site, and a link to it fails", async () => {
  using book = new FixtureBook({
    "docs/index.md": "---\ndraft: false\npublish: true\n---\n# Home\n",
    "docs/plans.md":
      `---\ndraft: true\n---\n# ${SECRET}\n\n[!example](../examples/a.ts)\n`,
    "examples/a.ts": `console.log("${SECRET}");\n`,
  });
  deepEqual(leaks(await render(book)), []);
  book.write({ "docs/index.md": "# Home\n\n[Plans](plans.md)\n" });
  const [{ from, remedy }] = await problemsOf(book);
  deepEqual(from, { file: "docs/index.md", line: 3 });
  equal(remedy, 'Remove the link, or "draft: true" from docs/plans.md.');
});

Deno.test("a mistake in `draft` or `publish` stops the build", async () => {
  for (
    const [yaml, expected] of [
      ["draft: maybe", /"draft" must be true or false/],
      ["Draft: true", /Unknown key "Draft"/],
      ["publish: [../src]", /"publish" lists \.\.\/src, which is not in/],
      ["publish: [scr]", /"publish" lists scr/],
    ]
  ) {
    using book = new FixtureBook({
      "docs/index.md": `---\ntitle: A\n${yaml}\n---\n`,
    });
    const [{ line, message }] = await problemsOf(book);
    equal(line, 3);
    match(message, expected);
  }
});
