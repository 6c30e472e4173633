// The few shapes of code that the instrumenter writes.

import ts from "../../../engine/deps/typescript.js";
import type { Recorder } from "../recorder.ts";
import { RECORDER } from "../recording.ts";

const { factory } = ts;

/** Code, or plain data that is written as a literal. */
type Argument = ts.Expression | string | number | boolean | undefined | object;

/** `__unwrapped.name(...args)` */
export function hook(name: keyof Recorder, ...args: Argument[]): ts.Expression {
  return factory.createCallExpression(
    factory.createPropertyAccessExpression(identifier(RECORDER), name),
    undefined,
    args.map(expression),
  );
}

export function hookStatement(...call: Parameters<typeof hook>): ts.Statement {
  return factory.createExpressionStatement(hook(...call));
}

export function identifier(name: string): ts.Identifier {
  return factory.createIdentifier(name);
}

/** `var f = function () {}` for `function f() {}`. */
export function asVariable(fn: ts.FunctionDeclaration): ts.Statement {
  const value = factory.createFunctionExpression(
    ts.getModifiers(fn),
    fn.asteriskToken,
    undefined,
    undefined,
    fn.parameters,
    undefined,
    fn.body!,
  );
  return variable(fn.name!, value, ts.NodeFlags.None);
}

export function variable(
  name: ts.Identifier,
  value: ts.Expression,
  flags = ts.NodeFlags.Const,
): ts.Statement {
  return factory.createVariableStatement(
    undefined,
    factory.createVariableDeclarationList(
      [factory.createVariableDeclaration(name, undefined, undefined, value)],
      flags,
    ),
  );
}

function object(entries: [key: string, value: Argument][]): ts.Expression {
  return factory.createObjectLiteralExpression(
    entries.map(([key, value]) =>
      factory.createPropertyAssignment(
        factory.createStringLiteral(key),
        expression(value),
      )
    ),
  );
}

/** `{ a: () => a }`, which reads the variables later without copying them. */
export function readers(names: string[]): ts.Expression {
  return object([...new Set(names)].map((name) => [
    name,
    arrow([], name === "this" ? factory.createThis() : identifier(name)),
  ]));
}

/** `new.target && (() => this)` */
export function instanceReader(): ts.Expression {
  return factory.createLogicalAnd(
    factory.createMetaProperty(ts.SyntaxKind.NewKeyword, identifier("target")),
    arrow([], factory.createThis()),
  );
}

/** `{ "#a": (owner) => #a in owner && [owner.#a] }` */
export function fieldReaders(
  fields: [name: string, field: ts.PrivateIdentifier][],
): ts.Expression {
  const owner = identifier("owner");
  return object(fields.map(([name, field]) => {
    const read = factory.createLogicalAnd(
      factory.createBinaryExpression(field, ts.SyntaxKind.InKeyword, owner),
      factory.createArrayLiteralExpression([
        factory.createPropertyAccessExpression(owner, field),
      ]),
    );
    return [name, arrow([owner], read)];
  }));
}

function arrow(names: ts.Identifier[], body: ts.Expression): ts.Expression {
  const parameters = names.map((name) =>
    factory.createParameterDeclaration(undefined, undefined, name)
  );
  return factory.createArrowFunction(
    [],
    [],
    parameters,
    undefined,
    undefined,
    body,
  );
}

function expression(value: Argument): ts.Expression {
  switch (typeof value) {
    case "undefined":
      return factory.createVoidZero();
    case "boolean":
      return value ? factory.createTrue() : factory.createFalse();
    case "string":
      return factory.createStringLiteral(value);
    case "number":
      return factory.createNumericLiteral(value);
  }
  if (Array.isArray(value)) {
    return factory.createArrayLiteralExpression(value.map(expression));
  }
  if (!("pos" in value)) return object(Object.entries(value));
  const node = value as ts.Expression;
  // V8 refuses `f({ a: 1 }, [x] = y)`, although it is valid JavaScript.
  return ts.isBinaryExpression(node)
    ? factory.createParenthesizedExpression(node)
    : node;
}
