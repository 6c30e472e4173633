// The examples of docs/frameworks/hooks.md under React, and the variations that
// the page describes.

import { equal } from "node:assert/strict";
import { FixtureBook } from "../../support/book.ts";
import { root } from "../toolchains/chapter.ts";
import { printedByDeno, PROGRAMS, withImports } from "./programs.ts";

const FOLDER = "examples/frameworks/hooks";
const NAMES = ["stale", "latest", "remade", "kept", "switched"];
const PROGRAM = `${PROGRAMS}/hooks.ts`;
const START = "wrapped once, and on each render: 10\n";
const SAVES = "saved a\nsaved b\n";

const REACT_PAGE = `import "../dom.ts";
  import { act, createElement, StrictMode } from "react";
  import { createRoot } from "react-dom/client";
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const root = createRoot(document.body.appendChild(document.createElement("p")));
  export const show = (content) =>
    act(() => root.render(createElement(StrictMode, null, content)));
  export const click = () => act(() => {
    for (const button of document.querySelectorAll("button")) button.click();
  });
  export const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));`;

Deno.test("React, in strict mode, prints what Preact does", async () => {
  const entries = [...NAMES.map((name) => `${FOLDER}/${name}.ts`), PROGRAM];
  const files = Object.entries(withImports(...entries)).map(([path, text]) => [
    path,
    text.replace(/"preact(\/hooks)?"/g, '"react"')
      .replace(/\bh(?= \} from)/, "createElement as h"),
  ]);
  using project = new FixtureBook({
    ...Object.fromEntries(files),
    [`${FOLDER}/page.ts`]: REACT_PAGE,
    "main.ts": entries.map((path) => `await import("./${path}");`).join("\n"),
  });
  equal(
    await printedByDeno("run", "-A", `${project.root}/main.ts`),
    NAMES.map((name) => root.text(`${FOLDER}/${name}.out`)).join("") +
      `${START}${SAVES}ms has changed\n${SAVES}`,
  );
});

Deno.test("with cancel in the hook, a waiting call is dropped", async () => {
  const files = withImports(PROGRAM);
  const hook = `${FOLDER}/use_debounced.ts`;
  files[hook] = files[hook].replace(/\bflush\b/g, "cancel");
  using project = new FixtureBook(files);
  equal(
    await printedByDeno("run", "-A", `${project.root}/${PROGRAM}`),
    `${START}ms has changed\n${SAVES}`,
  );
});

Deno.test("without the id, the text goes to the next document", async () => {
  const example = `${FOLDER}/switched.ts`;
  const files = withImports(example);
  files[example] = files[example].replace(/^ +id,\n/m, "")
    .replace("click();\nawait", "await");
  using project = new FixtureBook(files);
  equal(
    await printedByDeno("run", "-A", `${project.root}/${example}`),
    'diary gets "text of the letter"\n',
  );
});
