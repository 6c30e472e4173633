import { deepEqual, equal } from "node:assert/strict";
import { phraseAt } from "../../browser/search/everyday.ts";
import { startSearch } from "../../browser/search/main.ts";
import { indexFiles } from "../../engine/site/search/index.ts";

const PAGES = {
  "closures/":
    "<h1>Closures</h1><p>A closure keeps the variables around it.</p>",
  "caching/": `<a rel="prev" href="../closures/"></a><h1>Caching</h1>
    <p>Serialize the arguments to get a key, in a closure.</p>
    <h2 id="size">Size</h2><p>Call <code>cacheInfo</code> to see this behavior.</p>
    <pre><span>lru</span><span>_cache</span>(&quot;café&quot;)</pre>
    <p data-pagefind-ignore>Unlisted</p><script>unlisted()</script>`,
  "errors/":
    `<h1>Errors</h1><h2 id="a">TS1240: Unable to resolve signature of property decorator</h2>
    <h2 id="b">TS1241: Unable to resolve signature of method decorator</h2>`,
  "tasks/":
    `<h1>Tasks</h1><ul><li>Stop hogging memory, see <a href="../caching/#size">here</a></li>
    <li><a href="../speed/#b">Trim a slow start.</a> Load less.</li>
    <li>Anything else that one might like to look up in a long list</li></ul>`,
  "speed/": `<h1>Speed</h1><h2 id="a">A slow start, and how to trim the fat</h2>
    <h2 id="b">Lazy imports</h2><h2 id="c">Concurrency</h2><h2 id="d">Time</h2>
    <h2 id="e">Next</h2><h2 id="f">NestJS</h2>`,
  "zh/": "<h1>缓存</h1><p>这是一段关于装饰器缓存的说明文字。</p>",
};

const files = indexFiles(
  Object.entries(PAGES).map(([url, body]) => ({
    url,
    html: `<nav>Sidebar</nav><article data-pagefind-body>${body}</article>`,
  })),
);
const read = (path) => Promise.resolve(JSON.parse(files.get(path)));
const find = await startSearch(read);

const FIRST_RESULTS = {
  "a question": ["how does a closure work?", "closures/"],
  "another form of a word": ["cached", "caching/"],
  "the start of a word": ["varia", "closures/"],
  "a missing letter": ["closre", "closures/"],
  "two swapped letters": ["clsoure", "closures/"],
  "two slips in a long word": ["vareabls", "closures/"],
  "British -ise": ["serialising", "caching/"],
  "British -our": ["behaviour", "caching/#size"],
  "a synonym": ["memoise", "caching/"],
  "an identifier": ["cacheInfo", "caching/#size"],
  "a part of an identifier": ["info", "caching/#size"],
  "an identifier in a listing": ["lru_cache", "caching/#size"],
  "a word without its accent": ["cafe", "caching/#size"],
  "the keyword this": ["this", "caching/#size"],
  "an error code": ["ts1241", "errors/#b"],
  "an error's number": ["1240", "errors/#a"],
  "a pasted error": [
    "src/cart.ts:4:3 - error TS1241: Unable to resolve signature of method decorator when called as an expression.",
    "errors/#b",
  ],
  "the words of a list item that links to it": [
    "hogging memory",
    "caching/#size",
  ],
  "a task that links to it, ahead of a similar heading": [
    "trim a slow start",
    "speed/#b",
  ],
  "an everyday word for its term": ["simultaneously", "speed/#c"],
  "an everyday phrase, ahead of the phrase's words": [
    "at the same time",
    "speed/#c",
  ],
  "a phrase's words, if the book lacks its term": ["one time", "speed/#d"],
  "a known name that looks like a slip": ["nextjs", "speed/#e"],
  "a word inside a Chinese sentence": ["装饰器", "zh/"],
  "a Chinese question": ["什么是说明", "zh/"],
  "one Chinese character": ["段", "zh/"],
};

for (const [kind, [query, url]] of Object.entries(FIRST_RESULTS)) {
  Deno.test(`a section is found by ${kind}`, async () => {
    equal((await find(query)).best[0]?.url, url);
  });
}

Deno.test("nonsense, and text that is not indexed, find nothing", async () => {
  const queries = [
    "asdfgh",
    "blorp zzyzx key",
    "TS1242",
    "???",
    "the",
    "天气",
    "constructor",
    "unlisted",
    "sidebar",
  ];
  for (const query of queries) {
    deepEqual(await find(query), { total: 0, best: [] }, query);
  }
});

Deno.test("a word that only shares its stem with an everyday word is not translated", () => {
  deepEqual(phraseAt(["settings"]), { length: 1, terms: ["factori"] });
  equal(phraseAt(["set"]), undefined);
  equal(phraseAt(["custom"]), undefined);
});

Deno.test("an excerpt marks each match as it is written", async () => {
  const excerptFor = async (query) => (await find(query)).best[0].excerpt;
  deepEqual(await excerptFor("variable kept keep"), [
    "A closure ",
    "keeps",
    " the ",
    "variables",
    " around it.",
  ]);
  deepEqual(await excerptFor("cafe"), ['lru_cache("', "café", '")']);
  equal(
    (await excerptFor("装饰器")).filter((_, i) => i % 2).join(""),
    "装饰器",
  );
});

Deno.test("a result shows even if its excerpt cannot be loaded", async () => {
  const find = await startSearch((path) =>
    path.startsWith("text/") ? Promise.reject(new Error("offline")) : read(path)
  );
  deepEqual((await find("variables")).best, [
    { url: "closures/", title: "Closures", chapter: "Closures", excerpt: [""] },
  ]);
});
