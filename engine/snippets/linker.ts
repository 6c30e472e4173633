// Works out which top-level declaration each name in each statement stands for.

import ts from "../deps/typescript.js";
import {
  cannotInline,
  type Graph,
  isLink,
  type Link,
  type Module,
  specifierOf,
  targetOf,
} from "./modules.ts";

/** A top-level name of one module. A type and a value may share one. */
export interface Binding {
  module: Module;
  /** `default` for a default export that has no name of its own. */
  original: string;
  /** Its name in the copy. */
  name: string;
  /** The nodes that declare it: overloads and merged interfaces are several. */
  declarations: ts.Node[];
}

/** A place where a binding, or else a global, is named. */
export interface Mention {
  /** An identifier, or `namespace.name` for a namespace import. */
  node: ts.Node;
  binding?: Binding;
}

/** The one use of `import.meta` that means the same in any file. */
const RESOLVES_PACKAGE = /^import\.meta\.resolve\(\s*["'][\w@]/;

export class Linker {
  readonly #graph: Graph;
  readonly #bindings = new Map<string, Binding>();

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** The top-level names and the globals in a statement. */
  mentionsIn(module: Module, statement: ts.Statement): Mention[] {
    const mentions: Mention[] = [];
    const visit = (node: ts.Node): void => {
      this.#checkMovable(module, node);
      if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
      const mention = this.#mention(module, node);
      if (mention) mentions.push(mention);
    };
    visit(statement);
    return mentions;
  }

  /** The binding behind a symbol, through any chain of imports and exports. */
  bindingOf(module: Module, symbol: ts.Symbol): Binding {
    const declarations = this.#origin(symbol)?.declarations ?? [];
    if (declarations.length === 0) {
      cannotInline(
        module,
        `takes "${symbol.name}" from a file that does not declare it`,
      );
    }
    if (declarations.some(ts.isSourceFile)) {
      cannotInline(
        module,
        `uses the whole namespace "${symbol.name}" as a value`,
      );
    }
    // `fn.label = "x"` counts as a declaration of `fn`, and is not one to us.
    return declarations.filter(isTopLevel).map((node) =>
      this.declaredBy(node)
    )[0];
  }

  declaredBy(declaration: ts.Node): Binding {
    const module = this.#moduleOf(declaration);
    const name = (declaration as ts.NamedDeclaration).name;
    const original = name && ts.isIdentifier(name) ? name.text : "default";
    const key = `${original} ${module.path}`;
    const binding = this.#bindings.get(key) ??
      { module, original, name: original, declarations: [] };
    this.#bindings.set(key, binding);
    if (!binding.declarations.includes(declaration)) {
      binding.declarations.push(declaration);
    }
    return binding;
  }

  /** Whether a link makes its file run. Deno drops one that brings only types. */
  runs(link: Link): boolean {
    const typeOnly = ts.isImportDeclaration(link)
      ? link.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
      : link.isTypeOnly;
    if (typeOnly) return false;
    const names = ts.isImportDeclaration(link) && !link.importClause?.name &&
      link.importClause?.namedBindings;
    if (!names || !ts.isNamedImports(names)) return true;
    return names.elements.some(({ isTypeOnly, name }) => {
      const symbol = this.#graph.checker.getSymbolAtLocation(name)!;
      return !isTypeOnly &&
        (this.#origin(symbol)?.flags ?? 0) & ts.SymbolFlags.Value;
    });
  }

  #mention(module: Module, node: ts.Identifier): Mention | undefined {
    const { checker } = this.#graph;
    const { parent } = node;
    if (!isShorthand(node)) {
      const { name, propertyName, label, right } = parent as unknown as Record<
        string,
        ts.Node
      >;
      if (name === node) {
        return isTopLevel(parent)
          ? { node, binding: this.declaredBy(parent) }
          : undefined;
      }
      if (propertyName === node || label === node) return undefined;
      if (right === node && ts.isQualifiedName(parent)) return undefined;
    }
    const symbol = isShorthand(node)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
    if (!symbol?.declarations?.length) return { node };
    if (!symbol.declarations.some(isTopLevel)) return undefined;

    const isNamespace = this.#origin(symbol)?.declarations?.some(
      ts.isSourceFile,
    );
    const member = isNamespace &&
      (ts.isPropertyAccessExpression(parent) || ts.isQualifiedName(parent)) &&
      checker.getSymbolAtLocation(
        ts.isQualifiedName(parent) ? parent.right : parent.name,
      );
    return member
      ? { node: parent, binding: this.bindingOf(module, member) }
      : { node, binding: this.bindingOf(module, symbol) };
  }

  /** Follows a symbol to its declaration, or to its import from a package. */
  #origin(symbol: ts.Symbol): ts.Symbol | undefined {
    for (const seen = new Set(); !seen.has(symbol);) {
      seen.add(symbol);
      const declaration = symbol.declarations?.[0];
      if (!declaration || !(symbol.flags & ts.SymbolFlags.Alias)) return symbol;
      const link = ts.findAncestor(declaration, isLink);
      const module = this.#moduleOf(declaration);
      if (link && specifierOf(link) && !targetOf(this.#graph, module, link)) {
        if (ts.isImportDeclaration(link)) return symbol;
        cannotInline(module, `re-exports from ${specifierOf(link)}`);
      }
      // `export default a.b` is a value in its own right.
      const isExpression = ts.isExportAssignment(declaration) &&
        !ts.isIdentifier(declaration.expression);
      if (isExpression) return symbol;
      const next = this.#graph.checker.getImmediateAliasedSymbol(symbol);
      if (!next) break;
      symbol = next;
    }
    return undefined;
  }

  #moduleOf(node: ts.Node): Module {
    const file = node.getSourceFile();
    return this.#graph.modules.values().find(({ source }) => source === file)!;
  }

  /** Code that would mean something else once moved into another file. */
  #checkMovable(module: Module, node: ts.Node): void {
    const isImportCall = ts.isCallExpression(node) &&
      node.expression.kind === ts.SyntaxKind.ImportKeyword;
    if (isImportCall || ts.isImportTypeNode(node)) {
      const target = "argument" in node ? node.argument : node.arguments[0];
      if (!/^["'](?:node|npm|jsr):/.test(target?.getText())) {
        cannotInline(module, "uses import()");
      }
    }
    if (ts.isModuleDeclaration(node) && node.name.text.startsWith(".")) {
      cannotInline(module, "augments another file");
    }
    if (ts.isImportEqualsDeclaration(node)) {
      cannotInline(module, "uses import =");
    }
    if (module === this.#graph.entry) return;
    if (ts.isMetaProperty(node) && node.name.text === "meta") {
      const call = node.parent.parent.getText();
      if (!RESOLVES_PACKAGE.test(call)) {
        cannotInline(module, "uses import.meta");
      }
    }
    const disposes = ts.isVariableStatement(node) &&
      ts.isSourceFile(node.parent) &&
      node.declarationList.flags & ts.NodeFlags.Using;
    if (disposes) cannotInline(module, "disposes of a resource when it ends");
  }
}

/** `{ price }`, where one word is both a key and a variable. */
export function isShorthand(node: ts.Node): boolean {
  return ts.isShorthandPropertyAssignment(node.parent) &&
    node.parent.name === node;
}

/** The top-level statement that holds a node. */
export function statementOf(node: ts.Node): ts.Statement {
  return ts.findAncestor(
    node,
    ({ parent }) => ts.isSourceFile(parent),
  ) as ts.Statement;
}

/** Whether a declaration puts a name in its module's scope. */
export function isTopLevel(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return false;
  if (ts.isImportClause(node) || ts.isImportSpecifier(node)) return true;
  if (ts.isNamespaceImport(node)) return true;
  if (node.flags & ts.NodeFlags.GlobalAugmentation) return false;
  const root = ts.isBindingElement(node)
    ? ts.walkUpBindingElementsAndPatterns(node)
    : node;
  if (!ts.isVariableDeclaration(root)) return ts.isSourceFile(root.parent);
  const list = root.parent;
  if (!ts.isVariableDeclarationList(list)) return false;
  if (list.flags & ts.NodeFlags.BlockScoped) {
    return ts.isVariableStatement(list.parent) &&
      ts.isSourceFile(list.parent.parent);
  }
  // A `var` climbs out of blocks and loops.
  return !ts.findAncestor(
    list,
    (above) =>
      ts.isFunctionLike(above) || ts.isModuleBlock(above) ||
      ts.isClassStaticBlockDeclaration(above),
  );
}
