/// <reference lib="dom" />

// The only part of the editor that every page loads.

import { countDoneExercises, markProgress, watchStorage } from "./progress.ts";

type Editor = typeof import("./editor.ts");

const buttons = [...document.querySelectorAll<HTMLElement>("[data-edit]")];
let editor: Promise<Editor> | undefined;
let failures = 0;

for (const button of buttons) {
  button.onclick = (): Promise<void> =>
    withEditor(button, ({ toggle }) => toggle(button));
  button.parentNode!.querySelector("[data-step]")?.addEventListener(
    "click",
    () => withEditor(button, ({ step }) => step(button)),
  );
}
showProgress();
watchStorage(showProgress);
addEventListener("hashchange", followLink);
followLink();
document.querySelector<HTMLElement>("[data-playground]")?.click();

function showProgress(): void {
  buttons.forEach(markProgress);
  countDoneExercises();
}

function followLink(): void {
  if (!location.hash.startsWith("#edit=")) return;
  const fields = new URLSearchParams(location.hash.slice(1));
  const named = buttons.filter((b) => b.dataset.edit === fields.get("edit"));
  const region = fields.get("region") ?? undefined;
  const button = named.find((b) => b.dataset.region === region) ??
    named[0] ?? buttons.find((b) => !b.dataset.exerciseName);
  const home = new URL(`../${location.hash}`, import.meta.url);
  if (button) {
    button.scrollIntoView();
    withEditor(button, ({ openShared }) => openShared(button, fields));
  } else if (home.pathname !== location.pathname) {
    // This page has no editable example, so the home page opens the link's
    // code.
    location.replace(home);
  }
}

async function withEditor(
  button: HTMLElement,
  use: (editor: Editor) => Promise<void>,
): Promise<void> {
  if (button.ariaBusy) return;
  button.ariaBusy = "true";
  if (!editor) button.textContent = "Loading…";
  try {
    await use(await (editor ??= load()));
  } catch {
    button.textContent = "Could not load. Retry";
  }
  button.ariaBusy = null;
}

async function load(): Promise<Editor> {
  // A browser remembers that a module failed, so a retry needs another address.
  const query = failures ? `?retry=${failures}` : "";
  const url = (file: string): string =>
    new URL(`editor/${file}${query}`, import.meta.url).href;
  const link = document.createElement("link");
  const styled = new Promise((onload, onerror) => {
    const href = url("editor.css");
    Object.assign(link, { rel: "stylesheet", href, onload, onerror });
    document.head.append(link);
  });
  try {
    return (await Promise.all([import(url("editor.js")), styled]))[0];
  } catch (error) {
    editor = undefined;
    failures++;
    throw error;
  }
}
