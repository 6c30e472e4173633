import { ensure, ran, runChecks, same, succeeds, thrown } from "../check.ts";
import { cachedBy } from "./solution.ts";

function define() {
  const byText = cachedBy((article: { text?: string }) => article.text);

  return class Article {
    counts = 0;
    locked = false;
    constructor(public text: string | undefined, public extra = 0) {}

    @byText
    get words(): number {
      if (this.locked) throw new Error("The article is locked.");
      this.counts++;
      return (this.text?.split(" ").length ?? 0) + this.extra;
    }

    @byText
    get letters(): number {
      return this.text?.length ?? 0;
    }
  };
}

await runChecks({
  "repeated reads run the getter once": async () => {
    const article = new (define())("one two");
    const reads = await succeeds(
      () => [article.words, article.words],
      "Both need the instance: call source(this) and getter.call(this), " +
        "from a `function`.",
    );
    same(reads, [2, 2], "Return the getter's value.");
    ran(
      "The getter",
      article.counts,
      1,
      "Save the value, and return it while it is good.",
    );
  },
  "each instance has its own value": () => {
    const Article = define();
    const [plain, padded] = [new Article("one"), new Article("one", 10)];
    const advice = "Keep the entries in a WeakMap keyed by `this`.";
    same([plain.words, padded.words, plain.words], [1, 11, 1], advice);
    ran(
      "The getter",
      plain.counts,
      1,
      `One instance pushed the other's out. ${advice}`,
    );
  },
  "each getter has its own value": () => {
    const article = new (define())("one two");
    same(
      [article.words, article.letters, article.words],
      [2, 7, 2],
      "Create the WeakMap in the decorator, which runs once for each getter.",
    );
  },
  "a change runs the getter once more": () => {
    const article = new (define())("one two");
    article.words;
    article.text = "one two three";
    same([article.words, article.words], [3, 3], "Call source on every read.");
    ran(
      "The getter",
      article.counts,
      2,
      "Save what source gave along with the new value.",
    );
  },
  "a change back is a change too": () => {
    const article = new (define())("one");
    for (const text of ["one", "one two", "one"]) {
      article.text = text;
      article.words;
    }
    ran(
      "The getter",
      article.counts,
      3,
      "Keep only the last value, not every one so far.",
    );
  },
  "a source of undefined and a value of 0 are cached": () => {
    const article = new (define())(undefined);
    same(
      [article.words, article.words, article.counts],
      [0, 0, 1],
      "Two reads should run the getter once. Test whether an entry exists.",
    );
  },
  "a read that throws leaves no stale value": async () => {
    const article = new (define())("one");
    article.words;
    Object.assign(article, { text: "one two", locked: true });
    ensure(await thrown(() => article.words), "Let the getter's error out.");
    article.locked = false;
    same(article.words, 2, "Change the entry only after the getter returns.");
  },
});
