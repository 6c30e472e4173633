// Indents TypeScript by its brackets. The shape of the syntax tree is no guide
// while a listing is half typed, but its tokens are.

import {
  ensureSyntaxTree,
  type Extension,
  type IndentContext,
  indentService,
} from "../../deps/codemirror.ts";

const PARSE_LIMIT_MS = 2000;

export const indentation: Extension = indentService.of(indentAt);

/** The column for the line that starts at `pos`, or `null` to keep the last one's. */
function indentAt(context: IndentContext, pos: number): number | null {
  const { state, unit, simulatedBreak } = context;
  // On a busy machine, the parser that runs between keys falls behind.
  const tree = ensureSyntaxTree(state, state.doc.length, PARSE_LIMIT_MS);
  if (!tree || tree.resolveInner(pos, -1).name === "TemplateString") {
    return null;
  }

  const opened: number[] = [];
  tree.iterate({
    to: pos,
    enter({ name, from, to }): void {
      if (to > pos || from === to) return;
      if (/^[({[]$/.test(name)) opened.push(from);
      else if (/^[)}\]]$/.test(name)) opened.pop();
    },
  });
  const bracket = opened.at(-1);
  const outer = bracket === undefined ? 0 : context.lineIndent(bracket, -1);
  if (/^\s*[)}\]]/.test(context.textAfterPos(pos))) return outer;

  const above = simulatedBreak === null ? "" : context.lineAt(pos, -1).text;
  const indent = context.lineIndent(pos, -1);
  // The stars of a block comment line up.
  if (/^\s*\/\*(?!.*\*\/)/.test(above)) return indent + 1;
  if (/^\s*\*( (?!.*\*\/)|$)/.test(above)) return indent;
  if (/^(?!\s*\/\/).*=>?\s*$/.test(above)) return indent + unit;
  return bracket === undefined ? 0 : outer + unit;
}
