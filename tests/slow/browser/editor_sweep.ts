// For tests of all the book's examples. They go on one page of a fixture site,
// where they share one compiler, and the book itself need not be built.

import assert from "node:assert/strict";
import { exampleName } from "../../../engine/example/example.ts";
import {
  browserPackagesOf,
  whyNotEditable,
} from "../../../engine/figure/editable.ts";
import { markedText, tidyOutput } from "../../../engine/run/output.ts";
import { Runtimes } from "../../../engine/run/runtimes.ts";
import { takeInventory } from "../../support/inventory.ts";

const inventory = takeInventory(new Runtimes());
export const { examples } = inventory;

/** All that a page gives an Edit button. An exercise is there as its checks. */
const all = inventory.run.map((path) => examples.load(path))
  .filter((example) => !whyNotEditable(example));

/** Those that need Pyodide or a package, which only the book's own site has. */
export const needingDownloads = all.filter((example) =>
  example.language === "py" ||
  Object.keys(browserPackagesOf(example)).length > 0
);

export const editable = all.filter((e) => !needingDownloads.includes(e));

export const exerciseOf = ({ path }) =>
  /^examples\/exercises\/(.*)\/checks\.ts$/.exec(path)?.[1];

/** Opens a page of bare figures, which have only what the editor reads. */
export function pageOf({ site, open }, figures) {
  assert(figures.length > 0);
  const publish = (example) => {
    const data = { ...example, packages: browserPackagesOf(example) };
    const json = new TextEncoder().encode(JSON.stringify(data));
    site.files.set(`${example.path}.json`, json);
    return `${example.path}.json`;
  };
  const html = figures.map(({ shown, checks }) =>
    `<figure class="unwrapped uw-figure"><div class="uw-source"><p class="uw-bar">
      <span></span>
      <button data-edit="${exampleName(shown.path)}" data-file="${
      publish(shown)
    }"
      ${
      checks
        ? `data-checks="${publish(checks)}" data-exercise-name="${
          exerciseOf(checks)
        }"`
        : ""
    }>Edit</button>
    </p></div></figure>`
  );
  site.files.set(
    "all.html",
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <link rel="stylesheet" href="unwrapped/figures.css">
    <script type="module" src="unwrapped/figures.js"></script>${html.join("")}`,
  );
  return open("all.html");
}

/**
 * Opens the editor of `name` in the place of the last, and runs its text or
 * else `source`. One call to the page does it all, as Playwright's checks before
 * each click would cost more than the run.
 */
export function runOn(page, name, source?) {
  return page.evaluate(async ([name, source]) => {
    const edit = document.querySelector(`[data-edit="${name}"]`);
    const figure = edit.closest("figure");
    const find = (selector) => figure.querySelector(selector);
    if (!find(".uw-editor")) {
      document.querySelector("[data-editing]")?.remove();
      await edit.onclick();
    }
    if (source !== undefined) {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", source);
      const all = {
        key: "a",
        [/Mac/.test(navigator.platform) ? "metaKey" : "ctrlKey"]: true,
      };
      find(".cm-content").dispatchEvent(new KeyboardEvent("keydown", all));
      find(".cm-content").dispatchEvent(
        new ClipboardEvent("paste", { clipboardData }),
      );
    }
    find(".uw-run").click();
    while (find("[data-running]")) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return {
      status: find(".uw-status").textContent,
      mistakes: find(".uw-mistakes").textContent,
      chunks: [...find("[data-live] samp").childNodes].map((node) => ({
        stream: node instanceof Text ? "stdout" : "stderr",
        text: node.textContent,
      })),
    };
  }, [name, source]).then(({ chunks, ...rest }) => ({
    ...rest,
    output: markedText(tidyOutput(chunks)),
  }));
}
