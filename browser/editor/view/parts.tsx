/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
// Small components that several of the editor's views use.

import type { VNode } from "../../../engine/deps/preact.ts";
import { bookIndex } from "../book_index.ts";
import { entryFor } from "../error_entries.ts";
import { colouredLines } from "./language.ts";

/** Text in which backticks mark code. */
export function Prose({ text }: { text: string }): VNode {
  const parts = text.split(/`([^`]+)`/)
    .map((part, index) => index % 2 ? <code key={index}>{part}</code> : part);
  return <p>{parts}</p>;
}

/** Highlighted TypeScript, with an element for each line. */
export function Coloured({ code }: { code: string }): VNode {
  const lines = colouredLines(code).map((tokens, line) => {
    // What an `@` becomes is one very long line, which wraps under its own start.
    const indent = /^ */.exec(tokens[0]?.text ?? "")![0].length;
    return (
      <span key={line} style={{ "--hang": `${indent + 2}ch` }}>
        {tokens.map(({ text, classes }, at) =>
          classes ? <span key={at} class={classes}>{text}</span> : text
        )}
      </span>
    );
  });
  return <>{lines}</>;
}

/** A link to the message's entry on the book's errors page, if it has one. */
export function ErrorLink({ message }: { message: string }): VNode | null {
  const entry = entryFor(message, bookIndex.errors);
  if (!entry) return null;
  return (
    <a
      class="uw-error-link"
      href={new URL(`../../${entry.url}`, import.meta.url).href}
      target="_blank"
      title={entry.heading}
    >
      Causes and fixes
    </a>
  );
}
