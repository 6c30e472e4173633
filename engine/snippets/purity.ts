// Whether a declaration can be left out with no one the wiser. When in doubt,
// the answer is no: a few spare lines in a copy harm less than a lost effect.

import ts from "../deps/typescript.js";

const HARMLESS_CALL = /^(?:Symbol(?:\.for)?|(?:Weak)?(?:Map|Set))$/;

/** Whether running a top-level statement does nothing but define its names. */
export function onlyDeclares(statement: ts.Statement): boolean {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.every(
      ({ name, initializer }) => ts.isIdentifier(name) && isPure(initializer),
    );
  }
  if (ts.isEnumDeclaration(statement)) {
    return statement.members.every(({ initializer }) => isPure(initializer));
  }
  if (ts.isClassDeclaration(statement)) return isPureClass(statement);
  if (ts.isExportAssignment(statement)) return isPure(statement.expression);
  return ts.isFunctionDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement);
}

function isPure(node: ts.Node | undefined): boolean {
  if (!node || ts.isToken(node) || ts.isFunctionLike(node)) return true;
  if (
    ts.isParenthesizedExpression(node) || ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) || ts.isExpressionWithTypeArguments(node)
  ) return isPure(node.expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isPure);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((property) =>
      !ts.isSpreadAssignment(property) && hasPureName(property) &&
      (!ts.isPropertyAssignment(property) || isPure(property.initializer))
    );
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return HARMLESS_CALL.test(node.expression.getText()) &&
      (node.arguments ?? []).every(isConstant);
  }
  return isConstant(node);
}

/** A literal, or arithmetic on literals. */
function isConstant(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) return isConstant(node.operand);
  return ts.isBinaryExpression(node)
    ? isConstant(node.left) && isConstant(node.right)
    : ts.isLiteralExpression(node);
}

function isPureClass(node: ts.ClassDeclaration): boolean {
  const bases = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
  return !hasDecorator(node) && bases.every(isPure) &&
    node.members.every((member) => {
      if (ts.isClassStaticBlockDeclaration(member)) return false;
      const runsNow = ts.isPropertyDeclaration(member) &&
        ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
      return hasPureName(member) && (!runsNow || isPure(member.initializer));
    });
}

function hasPureName({ name }: ts.NamedDeclaration): boolean {
  return !name || !ts.isComputedPropertyName(name) ||
    /^Symbol\.\w+$/.test(name.expression.getText()) || isPure(name.expression);
}

function hasDecorator(node: ts.Node): boolean {
  return ts.isDecorator(node) || (ts.forEachChild(node, hasDecorator) ?? false);
}
