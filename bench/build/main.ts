// Our build against VitePress's, in turn, on the books named or on both.

import { chooseFrom } from "../../engine/base/suggest.ts";
import { VITEPRESS } from "./generators.ts";
import { presentBook } from "./real.ts";
import { generatedBook } from "./scaling.ts";

const BOOKS = new Map([
  ["--present", presentBook],
  ["--generated", generatedBook],
]);

const unknown = Deno.args.find((flag) => !BOOKS.has(flag));
if (unknown !== undefined) {
  console.error(
    `Unknown option ${unknown}. ${chooseFrom(unknown, BOOKS.keys())}`,
  );
  Deno.exit(1);
}

console.log(
  `Build: ${VITEPRESS}, Deno ${Deno.version.deno}, ${navigator.hardwareConcurrency} cores`,
);
for (const [flag, measure] of BOOKS) {
  if (Deno.args.length === 0 || Deno.args.includes(flag)) await measure();
}
