// The ranking on the real book's index. It needs the built site, but no browser.

import { deepEqual, ok } from "node:assert/strict";
import { startSearch } from "../../../browser/search/main.ts";
import { Root } from "../../../engine/files/root.ts";
import { SEARCH_FOLDER } from "../../../engine/site/search/format.ts";
import { PROJECT } from "../../support/inventory.ts";
import { sectionsOf } from "../../support/sections.ts";
import { hostSite } from "./host.ts";
import { HELD_OUT, SAMPLES, TUNING } from "./search_questions.ts";

/** Gives a function from a query to the URLs of its first three results. */
async function searcher() {
  await using site = await hostSite("/");
  const find = await startSearch((path) =>
    new Response(site.files.get(SEARCH_FOLDER + path)).json()
  );
  return async (query) =>
    (await find(query)).best.slice(0, 3).map(({ url }) => url);
}

/** Each set of questions, and how many may miss before the ranking has got worse. */
const SETS = {
  samples: [SAMPLES, 0],
  tuning: [TUNING, 26],
  "held-out": [HELD_OUT, 4],
};

for (const [name, [questions, allowed]] of Object.entries(SETS)) {
  Deno.test(`the ${name} questions find their page in the first three`, async () => {
    const firstThree = await searcher();
    const missed = [];
    for (const [query, pages] of Object.entries(questions)) {
      const found = (await firstThree(query)).map((url) =>
        url.replace(/\/?(#.*)?$/, "")
      );
      if (!found.some((page) => pages.includes(page))) missed.push(query);
    }
    const total = Object.keys(questions).length;
    console.log(`${name}: ${total - missed.length} of ${total}`, missed);
    ok(missed.length <= allowed);
  });
}

Deno.test("each error's message finds its entry in the first three", async () => {
  const firstThree = await searcher();
  const entries = Object.entries(
    sectionsOf(new Root(PROJECT), "docs/errors.md"),
  ).filter(([, { level }]) => level === 3);
  ok(entries.length > 50);
  const missed = [];
  for (const [id, { heading }] of entries) {
    const pasted = `Uncaught ${
      heading.replaceAll("…", "InvoiceMailer")
    } at src/billing.ts:12:5`;
    if (!(await firstThree(pasted)).includes(`errors/#${id}`)) {
      missed.push(heading);
    }
  }
  deepEqual(missed, []);
});

Deno.test("nonsense finds nothing in the book", async () => {
  const firstThree = await searcher();
  for (
    const query of ["asdfghjkl", "qwerty uiop", "xyzzy", "giraffe trombone"]
  ) {
    deepEqual(await firstThree(query), [], query);
  }
});
