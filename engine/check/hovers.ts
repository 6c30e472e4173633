import ts from "../deps/typescript.ts";
import type { Example } from "../example/example.ts";
import type { Hover } from "./analysis.ts";
import { BOOK } from "./program.ts";

const MAX_LENGTH = 600;
const REPEATING = ts.SymbolFlags.Variable | ts.SymbolFlags.TypeParameter;

/** The type of each name in an example's own file, as an editor would show it. */
export function findHovers(
  service: ts.LanguageService,
  { path }: Example,
): Hover[] {
  const program = service.getProgram()!;
  const source = program.getSourceFile(BOOK + path)!;
  const checker = program.getTypeChecker();
  const hovers: Hover[] = [];
  const known = new Map<ts.Symbol, Map<ts.Type, string>>();

  const ask = (node: ts.Node): string => {
    const info = service.getQuickInfoAtPosition(
      source.fileName,
      node.getStart(source),
    );
    return tidy(ts.displayPartsToString(info?.displayParts));
  };

  // Printing a type is slow, and most names come up again with the same one.
  const describe = (node: ts.Node): string => {
    const symbol = checker.getSymbolAtLocation(node);
    if (!symbol || !(symbol.flags & REPEATING) || mayBeCalled(node)) {
      return ask(node);
    }
    return known.getOrInsert(symbol, new Map())
      .getOrInsertComputed(checker.getTypeAtLocation(node), () => ask(node));
  };

  const visit = (node: ts.Node): void => {
    if (!ts.isMemberName(node)) return void ts.forEachChild(node, visit);
    const offset = node.getStart(source);
    const text = describe(node);
    if (text !== "" && text !== "any") {
      hovers.push({ offset, length: node.end - offset, text });
    }
  };
  visit(source);
  return hovers;
}

/** The hover of a name that is called also shows the chosen signature. */
function mayBeCalled(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === node;
  if (ts.isCallOrNewExpression(parent)) return parent.expression === node;
  return ts.isDecorator(parent) || ts.isTaggedTemplateExpression(parent);
}

function tidy(text: string): string {
  const plain = text
    .replace(/^\(alias\) |\n(?:import|export) \S+$/g, "")
    .replaceAll(BOOK, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
  return plain.length > MAX_LENGTH ? `${plain.slice(0, MAX_LENGTH)}…` : plain;
}
