// How people describe a thing when they do not know its name.

import { normalize, stemOf } from "../../engine/site/search/terms.ts";

/** Technical terms, and the words and phrases that a newcomer has for them. */
const WORDINGS: Record<string, string> = {
  closure:
    "lexical, enclosing, outer variable, outer scope, inner function, nested function, function inside function, function in function, between calls",
  capture: "close over, closed over",
  stale: "outdated, out of date, old value, previous value, wrong value",
  partial: "curry",
  wrapper: "aop, aspect oriented, cross cutting, monkey patch",
  private: "encapsulate, secret",
  plain:
    "normal, regular, ordinary, standalone, vanilla, outside class, outside of class, without class, top level",
  factory:
    "configurable, customizable, customize, parameterized, settings, take arguments, accept arguments, with arguments, with parameters, take parameter, accept parameter, pass value",
  undefined: "returns nothing, gives nothing",
  parentheses: "bracket, parens",
  syntax: "at sign, at symbol, at thing",
  order:
    "top to bottom, bottom to top, bottom up, top down, runs first, goes first, precedence, reverse, backwards",
  stack: "chain, on top of each other",
  combine: "group, bundle together, single decorator, into one",
  instance:
    "each object, every object, per object, all objects, between objects",
  argument: "input, goes in",
  result: "output, return value, comes out",
  constructor: "instantiate, object creation, object is created",
  singleton:
    "one instance, single instance, same instance, one object, than one instance",
  "readonly":
    "immutable, freeze, frozen, constant, being changed, overwritten, reassigned",
  "watch observable":
    "whenever, reactive, notify, on change, value changes, property changes, detect change, track change, listen for change",
  "serialize json": "to json",
  "hide omit exclude": "leave out, dont send, strip, sensitive",
  validate:
    "make sure, ensure, enforce, not empty, must be, sanitize, constraint",
  metadata:
    "extra info, extra information, extra data, tag, label, annotate, reflection",
  annotation: "c attribute",
  register: "discover, plugin system, collect, scan",
  route: "endpoint, url",
  subclass: "derived, child class",
  "inject injection": "di, ioc, wire, autowire, supply dependencies",
  circular: "need each other, import each other, depend on each other, cyclic",
  "cache memoize":
    "same result, same input, same arguments, store result, save result, reuse result, recompute, recalculate, calculate twice, expensive",
  "expire ttl": "go stale, lifetime, after while",
  "lazy": "on demand, first access, first use, when needed",
  once: "one time, first time, single time, only one call",
  retry:
    "try again, tries again, flaky, reattempt, attempt, keep trying, repeat until, until succeeds, backoff, several tries",
  timeout:
    "time out, too long, give up, hang, deadline, time limit, doesnt answer, doesnt respond, never finishes",
  debounce:
    "keystroke, stop typing, finish typing, done typing, while typing, as type, search box, autosave",
  "throttle debounce":
    "too often, too many times, too fast, too frequently, spam, rapid, click, double submit",
  "rateLimit":
    "per second, per minute, per hour, too many requests, quota, calls second",
  concurrency:
    "at same time, parallel, simultaneous, at time, queue, semaphore, race condition, one by one, still running, already running, overlap, one after another, one after other, sequential",
  circuit: "is down, goes down, outage, keeps failing",
  fallback: "swallow, instead of throwing, instead of crashing, ignore error",
  "measure":
    "how long, stopwatch, profile, execution time, elapsed, latency, time taken, benchmark",
  count: "how many, keep track, number of times, tally",
  delay: "sleep, pause, postpone",
  deprecated:
    "warn, outdated method, old method, no longer, stop using, phase out",
  "authorize role permission":
    "admin, access control, rbac, privilege, rights, restrict access, protect route",
  "authentication guard": "login, log in, sign in, jwt",
  current: "logged in, signed in",
  "bind": "onclick, lose this, lost this, this is lost, click handler",
  transaction: "undo, rollback, atomic, all or nothing",
  "resource dispose": "clean up, cleanup, release, teardown",
  "tracing span": "telemetry, apm",
  "asynclocalstorage":
    "correlation, thread local, call stack, call chain, without passing, request scoped",
  "disable conditional":
    "turn off, switch off, only in development, only in production, in production, feature flag, toggle",
  enable: "turn on, switch on, activate, set up, setup",
  compile:
    "transpile, under hood, behind scenes, generated code, generated javascript, is generated, desugar",
  proposal: "part of javascript, native, ecmascript, official, stable",
  migrate: "upgrade, new syntax, new style, modernize",
  "cost": "penalty, slow down, slower, impact",
  memory: "garbage, ram",
  unwrap: "undecorated, unwrapped, underlying",
  type:
    "autocomplete, rid of any, without any, becomes any, intellisense, typesafe",
  error: "crash, blow up, complain, squiggly, red line, underline",
  editor: "vscode, vs code, ide, webstorm",
  update: "rerender, re render, refresh",
  reference: "cheat sheet, cheatsheet, overview",
  exercise: "practice, quiz, challenge",
  typeorm: "orm",
  lit: "web component, custom element",
  next: "nextjs",
  node: "nodejs",
  react: "reactjs",
  javascript: "js",
  typescript: "ts",
  environment: "env",
};

/** Filler words that a phrase may hold: "at the same time", "outside my class". */
const SKIPPED = new Set("a an the my our your its it i you".split(" "));

const PHRASES = Object.entries(WORDINGS).flatMap(([terms, wordings]) =>
  wordings.split(", ").map((wording) => ({
    // A stem says too little of a lone word: "settings" would match "set".
    start: wording.includes(" ") ? "" : wording.replace(/[ey]$/, ""),
    stems: wording.split(" ").map(stemOf),
    terms: terms.split(" ").map((term) => stemOf(normalize(term))),
  }))
).sort((a, b) => b.stems.length - a.stems.length);

export interface Phrase {
  /** How many typed words the phrase covers. */
  length: number;
  /** The technical terms that the phrase may stand for. */
  terms: string[];
}

/** The longest everyday phrase that the typed words start with. */
export function phraseAt(typed: string[]): Phrase | undefined {
  const words = typed.map(normalize).map((word, index) => ({ word, index }))
    .filter(({ word, index }) => index === 0 || !SKIPPED.has(word));
  const phrase = PHRASES.find(({ start, stems }) =>
    words[0].word.startsWith(start) &&
    stems.every((stem, at) => stem === stemOf(words[at]?.word ?? ""))
  );
  return phrase &&
    { length: words[phrase.stems.length - 1].index + 1, terms: phrase.terms };
}
