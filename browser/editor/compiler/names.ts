// Hovers and completions.

import ts from "../../../engine/deps/typescript.js";
import type { Project } from "./project.ts";
import type { Description, Span, Suggestion } from "./protocol.ts";
import { BOOK, serviceFor } from "./service.ts";

export function describe(
  project: Project,
  at: number,
): (Description & Span) | undefined {
  const info = serviceFor(project)
    .getQuickInfoAtPosition(BOOK + project.path, at);
  return info && {
    ...description(info),
    from: info.textSpan.start,
    to: ts.textSpanEnd(info.textSpan),
  };
}

export function suggest(project: Project, at: number): Suggestion[] {
  const found = serviceFor(project)
    .getCompletionsAtPosition(BOOK + project.path, at, {});
  return (found?.entries ?? [])
    // Those are words that merely occur in a JavaScript file.
    .filter(({ kind }) => kind !== ts.ScriptElementKind.warning)
    .map(({ name, sortText }) => ({
      label: name,
      // From "10", the nearest, up. What is deprecated starts with a letter.
      boost: 10 - (parseInt(sortText) || 30),
    }));
}

export function describeSuggestion(
  project: Project,
  at: number,
  label: string,
): Description | undefined {
  const details = serviceFor(project).getCompletionEntryDetails(
    BOOK + project.path,
    at,
    label,
    undefined,
    undefined,
    undefined,
    undefined,
  );
  return details?.kind === ts.ScriptElementKind.keyword
    ? undefined
    : details && description(details);
}

function description(
  { displayParts, documentation }: ts.QuickInfo | ts.CompletionEntryDetails,
): Description {
  return {
    signature: ts.displayPartsToString(displayParts).replaceAll(BOOK, "")
      .replace(/^\(alias\) |\n(?:import|export) \S+$/g, "")
      .replaceAll("    ", "  "),
    // The rest is examples and links, in Markdown.
    documentation: ts.displayPartsToString(documentation).split(/\n\s*\n/)[0],
  };
}
