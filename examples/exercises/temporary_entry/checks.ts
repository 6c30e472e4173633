import { runChecks, same } from "../check.ts";
import { temporarily } from "./solution.ts";

await runChecks({
  "the value lasts as long as the block": () => {
    const headers = new Map([["language", "en"]]);
    {
      using _entry = temporarily(headers, "language", "fr");
      same(headers.get("language"), "fr", "Set the entry straight away.");
    }
    same(headers.get("language"), "en", "Restore the old value on disposal.");
  },
  "blocks can be nested": () => {
    const headers = new Map([["language", "en"]]);
    const advice = "Each entry needs its own variables. Declare them inside " +
      "temporarily, and restore the old value on disposal.";
    {
      using _outer = temporarily(headers, "language", "fr");
      {
        using _inner = temporarily(headers, "language", "de");
      }
      same(headers.get("language"), "fr", advice);
    }
    same(headers.get("language"), "en", advice);
  },
  "a new key is removed": () => {
    const headers = new Map<string, string>();
    temporarily(headers, "token", "abc")[Symbol.dispose]();
    same(headers, [], "If the key was not there before, delete it.");
  },
  "an entry that held undefined comes back": () => {
    const limits = new Map<string, unknown>([["size", undefined]]);
    temporarily(limits, "size", 5)[Symbol.dispose]();
    same(
      limits,
      [["size", undefined]],
      "Use map.has to see if the key was there.",
    );
  },
  "other entries are left alone": () => {
    const headers = new Map([["language", "en"]]);
    {
      using _entry = temporarily(headers, "language", "fr");
      headers.set("token", "abc");
    }
    same(
      Object.fromEntries(headers),
      { language: "en", token: "abc" },
      "Restore the one entry, not a copy of the whole map.",
    );
  },
  "disposing twice does nothing more": () => {
    for (const key of ["language", "token"]) {
      const headers = new Map([["language", "en"]]);
      const entry = temporarily(headers, key, "temporary");
      entry[Symbol.dispose]();
      headers.set(key, "newer");
      entry[Symbol.dispose]();
      same(
        headers.get(key),
        "newer",
        "Remember that you have cleaned up, whether you restored or deleted.",
      );
    }
  },
});
