/// <reference lib="dom" />

import { around, element } from "../../dom.ts";
import type { Find, Hit } from "../../search/main.ts";

const PAUSE_MS = 80;
const STORAGE_KEY = "unwrapped:search";
const UNAVAILABLE = "Search could not be loaded. Check your connection.";

const dialog = document.querySelector<HTMLDialogElement>("dialog.search")!;
const input = dialog.querySelector("input")!;
const list = dialog.querySelector<HTMLElement>("[role=listbox]")!;
const status = dialog.querySelector("[role=status]")!;
const root = new URL(dialog.dataset.base!, location.href);

let options: HTMLAnchorElement[] = [];
let chosen = 0;
let searching: Promise<void> | undefined;
let loading: Promise<Find> | undefined;
let failures = 0;

export function enableSearch(): void {
  for (const button of document.querySelectorAll("button.find")) {
    button.addEventListener("click", open);
  }
  document.addEventListener("keydown", (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open();
  });
  dialog.addEventListener("click", (event) => {
    // A click on the backdrop has the dialog itself as its target.
    if (event.target === dialog || around(event, "a, button")) dialog.close();
  });
  input.addEventListener("input", () => {
    searching = search(input.value);
    try {
      sessionStorage.setItem(STORAGE_KEY, input.value);
    } catch {
      // With storage blocked, the query lasts for this page.
    }
  });
  input.addEventListener("keydown", onKey);
  list.addEventListener("pointermove", (event) => {
    const index = options.findIndex((option) => option === around(event, "a"));
    if (index !== -1) choose(index);
  });
}

function isShortcut(event: KeyboardEvent): boolean {
  if (event.defaultPrevented) return false;
  if (event.ctrlKey || event.metaKey) {
    return event.key === "k" && !event.shiftKey && !event.altKey;
  }
  const typing = "input:not([type=checkbox]), textarea, [contenteditable]";
  return event.key === "/" && !around(event, typing);
}

function open(): void {
  dialog.showModal();
  restoreQuery();
  input.select();
  load().catch(() => status.textContent = UNAVAILABLE);
}

/** After Back, or on a result's page, the reader can go on to the next result. */
function restoreQuery(): void {
  try {
    const query = sessionStorage.getItem(STORAGE_KEY);
    if (!query || input.value) return;
    input.value = query;
    searching = search(query);
  } catch {
    // With storage blocked, there is no query to restore.
  }
}

/** Fetches the search script and its index, and tries again after a failure. */
function load(): Promise<Find> {
  // A browser remembers a failed import by its address.
  const url = `${root}unwrapped/search/search.js${
    failures ? `?${failures}` : ""
  }`;
  return loading ??= import(url).then(({ startSearch }) => startSearch())
    .catch((error) => {
      loading = undefined;
      failures++;
      throw error;
    });
}

async function search(typed: string): Promise<void> {
  const query = typed.trim();
  if (query === "") return show([], "");
  status.textContent = "Searching…";
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  if (typed !== input.value) return;
  const found = await load().then((find) => find(query), () => undefined);
  if (typed !== input.value) return;
  if (!found) return show([], UNAVAILABLE);
  const { best, total } = found;
  if (total === 0) return show([], `No results for “${query}”`);
  const part = best.length < total ? `Best ${best.length} of ` : "";
  show(best, `${part}${total} section${total === 1 ? "" : "s"}`);
}

function show(hits: Hit[], message: string): void {
  options = hits.map(({ url, title, chapter, excerpt }, index) =>
    element(
      "a",
      {
        href: root + url,
        id: `search:${index}`,
        role: "option",
        tabindex: "-1",
      },
      element("b", {}, title),
      element("small", {}, chapter),
      element(
        "p",
        {},
        ...excerpt.map((text, i) => i % 2 ? element("mark", {}, text) : text),
      ),
    )
  );
  list.replaceChildren(...options);
  list.hidden = hits.length === 0;
  list.scrollTop = 0;
  input.ariaExpanded = String(hits.length > 0);
  status.textContent = message;
  choose(0);
}

function choose(index: number): void {
  chosen = index;
  options.forEach((option, i) => option.ariaSelected = String(i === index));
  input.setAttribute("aria-activedescendant", options[index]?.id ?? "");
}

async function onKey(event: KeyboardEvent): Promise<void> {
  if (event.isComposing) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && options.length > 0) {
    event.preventDefault();
    choose((chosen + step + options.length) % options.length);
    options[chosen].scrollIntoView({ block: "nearest" });
  } else if (event.key === "Enter") {
    event.preventDefault();
    // Enter may come before the results, so wait for those of the whole query.
    await searching;
    if (dialog.open) options[chosen]?.click();
  }
}
