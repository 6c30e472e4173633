// The reader cannot see an exercise's checks.ts, so a type error in that file is
// explained in terms of the export that causes it.

import ts from "../deps/typescript.js";

/** A parameter, or `this`, "implicitly has an 'any' type". */
const IMPLICIT_ANY = [2683, 7006, 7019, 7031];
const UNUSED_EXPECT_ERROR = 2578;

export interface Blame {
  /** Backticks mark code. */
  explanation: string;
  /** The name in the export's declaration, if one export is to blame. */
  declared?: ts.DeclarationName;
}

/** Undefined unless the error is in a file that imports `./solution.ts`. */
export function blameExport(
  program: ts.Program,
  { code, file, start = 0, length = 0 }: ts.Diagnostic,
): Blame | undefined {
  const imports = importsOfAttempt(file!);
  const ancestors = nodesAt(file!, start);
  const missing = imports.find((specifier) => ancestors.includes(specifier));
  if (missing) {
    const { text } = missing.propertyName ?? missing.name;
    return { explanation: `The checks need your file to export \`${text}\`.` };
  }

  const names = imports.map(({ name }) => name.text);
  const uses = ancestors.map((node) => usesIn(node, names))
    .find((uses) => uses.length > 0);
  if (!uses) return undefined;
  const checker = program.getTypeChecker();
  const blamed = [...new Set(uses.map(({ text }) => `\`${text}\``))];
  const subject = blamed.join(" or ");
  const lost = IMPLICIT_ANY.includes(code) &&
    parameterGiven(checker, ancestors, names);
  // The text after `@ts-expect-error` is the check's advice.
  const advice = /@ts-expect-error\W+(\w.*)/
    .exec(file!.text.slice(start, start + length))?.[1];
  const explanation = lost
    ? `${subject} loses the type of \`${lost}\`: a function that the checks pass for it gets no parameter types.`
    : code === UNUSED_EXPECT_ERROR
    ? `The type of ${subject} is too loose. ${
      advice ?? "It accepts a use that should be a type error."
    }`
    : `The type of ${subject} does not allow a use that the checks make of it.`;
  if (blamed.length > 1) return { explanation };

  const symbol = checker.getAliasedSymbol(
    checker.getSymbolAtLocation(
      imports.find(({ name }) => name.text === uses[0].text)!.name,
    )!,
  );
  const declared = ts.getNameOfDeclaration(symbol.declarations?.[0]);
  return { explanation, declared };
}

function importsOfAttempt(file: ts.SourceFile): ts.ImportSpecifier[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap((node) => {
    const { text } = node.moduleSpecifier as ts.StringLiteral;
    const bindings = node.importClause?.namedBindings;
    return text === "./solution.ts" && bindings &&
        ts.isNamedImports(bindings)
      ? [...bindings.elements]
      : [];
  });
}

/** Innermost first. A comment counts as part of the node that follows it. */
function nodesAt(node: ts.Node, position: number): ts.Node[] {
  const child = ts.forEachChild(
    node,
    (child) => position < child.end ? child : undefined,
  );
  return [...child ? nodesAt(child, position) : [], node];
}

/** The identifiers under `node` that have one of the `names`. */
function usesIn(node: ts.Node, names: string[]): ts.Identifier[] {
  if (ts.isIdentifier(node)) return names.includes(node.text) ? [node] : [];
  const uses: ts.Identifier[] = [];
  ts.forEachChild(node, (child) => void uses.push(...usesIn(child, names)));
  return uses;
}

/** If the innermost function is an argument of an export, that parameter's name. */
function parameterGiven(
  checker: ts.TypeChecker,
  ancestors: ts.Node[],
  names: string[],
): string | undefined {
  const argument = ancestors.find(ts.isFunctionLike);
  const call = argument?.parent;
  if (!call || !ts.isCallExpression(call)) return undefined;
  if (usesIn(call.expression, names).length === 0) return undefined;
  const index = call.arguments.findIndex((node) => node === argument);
  return checker.getResolvedSignature(call)?.parameters[index]?.name;
}
