// What functions are called, by the language and by the stepper.

import ts from "../../../engine/deps/typescript.js";

const NAMING_OPERATORS = [
  ts.SyntaxKind.EqualsToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
];

/**
 * The `name` that a function expression gets from the place where it stands,
 * which it would lose as an argument of the recorder. It is `undefined` where
 * that depends on a computed key, or on how the compiler rewrites the place.
 */
export function inferredName(fn: ts.Expression): string | undefined {
  let value: ts.Node = fn;
  while (isTransparent(value.parent)) value = value.parent;
  const place = value.parent;

  if (ts.isBinaryExpression(place)) {
    const { left, operatorToken, right } = place;
    const names = right === value && ts.isIdentifier(left) &&
      NAMING_OPERATORS.includes(operatorToken.kind);
    return names ? left.text : "";
  }
  if (ts.isPropertyAssignment(place)) {
    const key = literalKey(place.name);
    return key === "__proto__" ? "" : key;
  }
  if (
    ts.isVariableDeclaration(place) || ts.isParameter(place) ||
    ts.isBindingElement(place)
  ) {
    if (ts.isModuleBlock(place.parent.parent.parent ?? place)) return undefined;
    return ts.isIdentifier(place.name) ? place.name.text : "";
  }
  const rewritten = ts.isPropertyDeclaration(place) ||
    ts.isExportAssignment(place) || ts.isShorthandPropertyAssignment(place);
  return rewritten ? undefined : "";
}

/** What the call stack calls a function: `total`, `Cart.add`, `new Cart` or "". */
export function callName(fn: ts.FunctionLikeDeclaration): string {
  if (ts.isConstructorDeclaration(fn)) return `new ${nameOf(fn.parent)}`;
  const name = ts.getNameOfDeclaration(fn)?.getText() ?? "";
  const owner = ts.isClassLike(fn.parent) && fn.parent.name;
  const kind = ts.isGetAccessor(fn)
    ? "get "
    : ts.isSetAccessor(fn)
    ? "set "
    : "";
  return `${kind}${owner ? `${owner.text}.` : ""}${name}`;
}

/** The name of a class, a member or a parameter. */
export function nameOf(node: ts.Declaration): string {
  return ts.getNameOfDeclaration(node)?.getText() ?? "class";
}

export function literalKey(name: ts.PropertyName): string | undefined {
  return ts.isComputedPropertyName(name) ? undefined : name.text;
}

/** Parentheses and type syntax, which change nothing about the value inside. */
export function isTransparent(
  node: ts.Node,
): node is ts.Node & { expression: ts.Expression } {
  return ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node) ||
    ts.isExpressionWithTypeArguments(node);
}
