// Finds the variables that a block, a loop or a function declares.

import ts from "../../../engine/deps/typescript.js";

/** The variables that belong to these statements' own block. */
export function blockVariables(statements: readonly ts.Statement[]): string[] {
  return statements.filter((node) => !isErased(node)).flatMap((node) => {
    if (ts.isVariableStatement(node)) return lexical(node.declarationList);
    const named = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node);
    return named && node.name ? [node.name.text] : [];
  });
}

/** The variables that a loop declares anew for each iteration. */
export function turnVariables(loop: ts.IterationStatement): string[] {
  const { initializer } = loop as ts.ForStatement;
  return initializer && ts.isVariableDeclarationList(initializer)
    ? lexical(initializer)
    : [];
}

export function parameters(fn: ts.FunctionLikeDeclaration): string[] {
  return fn.parameters.flatMap(({ name }) => boundBy(name))
    .filter((name) => name !== "this");
}

/** `this`, if the function uses it and no function around it has the same. */
export function ownThis(fn: ts.FunctionLikeDeclaration): string[] {
  const isOwn = !ts.isArrowFunction(fn) || ts.isPropertyDeclaration(fn.parent);
  const uses = ts.isConstructorDeclaration(fn) || isOwn && usesThis(fn.body!);
  return uses ? ["this"] : [];
}

/** Each `var` of a file or of a function's body, however deep in its blocks. */
export function hoistedVariables(body: ts.Node): string[] {
  const names: string[] = [];
  body.forEachChild(function search(node): void {
    if (hasOwnVariables(node) || isErased(node)) return;
    if (ts.isVariableDeclarationList(node) && !isLexical(node)) {
      names.push(...declaredBy(node));
    }
    node.forEachChild(search);
  });
  return names;
}

/** The functions whose name another function or one of `variables` has too. */
export function redeclaredFunctions(
  statements: readonly ts.Statement[],
  variables: string[],
): ts.FunctionDeclaration[] {
  const functions = statements.filter(ts.isFunctionDeclaration)
    .filter((fn) => fn.name && !isErased(fn));
  const names = [...variables, ...functions.map(({ name }) => name!.text)];
  return functions.filter(({ name }) =>
    names.indexOf(name!.text) !== names.lastIndexOf(name!.text)
  );
}

export function boundBy(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return [...name.elements].flatMap((element) =>
    ts.isBindingElement(element) ? boundBy(element.name) : []
  );
}

/** Whether the compiler emits no JavaScript for the node, as for a type. */
export function isErased(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) ||
    (ts.isFunctionLike(node) && !(node as ts.FunctionDeclaration).body) ||
    hasModifier(node, ts.SyntaxKind.DeclareKeyword) ||
    ts.isClassElement(node) && hasModifier(node, ts.SyntaxKind.AbstractKeyword);
}

export function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && !!ts.getDecorators(node);
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) &&
    !!node.modifiers?.some((modifier) => modifier.kind === kind);
}

function lexical(list: ts.VariableDeclarationList): string[] {
  return isLexical(list) ? declaredBy(list) : [];
}

function isLexical({ flags }: ts.VariableDeclarationList): boolean {
  return (flags & ts.NodeFlags.BlockScoped) !== 0;
}

function declaredBy({ declarations }: ts.VariableDeclarationList): string[] {
  return declarations.flatMap(({ name }) => boundBy(name));
}

function hasOwnVariables(node: ts.Node): boolean {
  return ts.isFunctionLike(node) || ts.isClassLike(node) ||
    ts.isModuleDeclaration(node);
}

function usesThis(node: ts.Node): boolean {
  if (node.kind === ts.SyntaxKind.ThisKeyword) return true;
  if (hasOwnVariables(node) && !ts.isArrowFunction(node)) return false;
  return !!node.forEachChild(usesThis);
}
