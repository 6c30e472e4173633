// The changes that one statement needs in order to live in the joined file.

import ts from "../deps/typescript.js";
import { type Binding, isShorthand, type Mention } from "./linker.ts";
import { type Edit, replacing } from "./print.ts";

/** Puts a binding's chosen name, or the way round to a global, at a mention. */
export function renaming(node: ts.Node, name: string): Edit[] {
  const written = node.getText();
  if (written === name) return [];
  const { parent } = node;
  const isAlsoKey = isShorthand(node) ||
    ts.isBindingElement(parent) && parent.name === node &&
      ts.isObjectBindingPattern(parent.parent) && !parent.propertyName &&
      !parent.dotDotDotToken;
  return [replacing(node, isAlsoKey ? `${written}: ${name}` : name)];
}

/** Makes a helper's export a plain declaration. `name` is for an unnamed one. */
export function unexporting(statement: ts.Statement, name?: string): Edit[] {
  const { text } = statement.getSourceFile();
  if (ts.isExportAssignment(statement)) {
    const end = statement.expression.getStart();
    return [{ start: statement.getStart(), end, text: `const ${name} = ` }];
  }
  const modifiers = ts.canHaveModifiers(statement) && statement.modifiers || [];
  const edits = modifiers
    .filter(({ kind }) =>
      kind === ts.SyntaxKind.ExportKeyword ||
      kind === ts.SyntaxKind.DefaultKeyword
    )
    .map((modifier): Edit => ({
      ...replacing(modifier, ""),
      end: modifier.end + text.slice(modifier.end).search(/\S/),
    }));
  if (name === undefined) return edits;
  const { end } = statement.getChildren().findLast(({ kind }) =>
    kind === ts.SyntaxKind.FunctionKeyword ||
    kind === ts.SyntaxKind.AsteriskToken || kind === ts.SyntaxKind.ClassKeyword
  )!;
  const gap = text.startsWith(" (", end) ? 1 : 0;
  return [...edits, { start: end, end: end + gap, text: ` ${name}` }];
}

export function isUnnamedDefault(statement: ts.Statement): boolean {
  return ts.isExportAssignment(statement) ||
    (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) &&
      !statement.name;
}

/**
 * Decorators print `fn.name`, so a function or class that had to be renamed gets
 * its name back, unless it is only ever called.
 */
export function restoredName(
  declaration: ts.Node,
  binding: Binding,
  mentions: Mention[],
): string {
  const { name, original } = binding;
  const value = ts.isVariableDeclaration(declaration)
    ? declaration.initializer
    : ts.isExportAssignment(declaration)
    ? declaration.expression
    : declaration;
  if (name === original || !value) return "";
  const takesItsName = value === declaration ||
    !(value as ts.NamedDeclaration).name;
  const isSeen = ts.isClassLike(value) ||
    ts.isFunctionLike(value) && "body" in value && value.body &&
      mentions.some((mention) =>
        mention.binding === binding && isPassedAround(mention.node)
      );
  return takesItsName && isSeen
    ? `\nObject.defineProperty(${name}, "name", { value: "${original}" });`
    : "";
}

function isPassedAround(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isSourceFile(parent)) return ts.isExportDeclaration(node);
  const isCalled = (ts.isCallExpression(parent) || ts.isDecorator(parent)) &&
    parent.expression === node;
  const isDeclared = (parent as ts.NamedDeclaration).name === node &&
    !isShorthand(node);
  return !isCalled && !isDeclared;
}
