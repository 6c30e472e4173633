// Decides what goes into a copy: the example, what its helpers do as they load,
// and every declaration that those lead to.

import ts from "../deps/typescript.js";
import {
  type Binding,
  type Linker,
  type Mention,
  statementOf,
} from "./linker.ts";
import {
  cannotInline,
  type Graph,
  inRunOrder,
  isLink,
  type Module,
  specifierOf,
  targetOf,
} from "./modules.ts";
import { onlyDeclares } from "./purity.ts";

/** One name in an `export { … }` or `export *` of the example. */
export interface Export {
  binding: Binding;
  as: string;
  typeOnly: boolean;
}

export interface Plan {
  /** In the order to print them, which is the order they would have run in. */
  modules: Module[];
  /** The statements to keep, each with the names it mentions. */
  kept: Map<ts.Statement, Mention[]>;
  exports: Map<ts.Statement, Export[]>;
}

export function planCopy(graph: Graph, linker: Linker): Plan {
  const { entry } = graph;
  const running = inRunOrder(graph, (link) => linker.runs(link));
  const forTypes = inRunOrder(graph, () => true)
    .filter((module) => !running.includes(module));
  const plan: Plan = {
    modules: [...running.slice(0, -1), ...forTypes, entry],
    kept: new Map(),
    exports: new Map(),
  };

  const keep = (module: Module, statement: ts.Statement): void => {
    if (plan.kept.has(statement) || ts.isImportDeclaration(statement)) return;
    if (forTypes.includes(module) && !isInert(statement)) {
      cannotInline(module, "is imported for its types, but its code would run");
    }
    const mentions = linker.mentionsIn(module, statement);
    plan.kept.set(statement, mentions);
    mentions.forEach(({ binding }) => binding && keepBinding(binding));
  };
  const keepBinding = ({ module, declarations }: Binding): void =>
    declarations.forEach((node) => keep(module, statementOf(node)));

  for (const module of plan.modules) {
    for (const statement of module.source.statements) {
      if (isLink(statement)) continue;
      const hasEffect = running.includes(module) && !onlyDeclares(statement);
      if (module === entry || hasEffect || isAugmentation(statement)) {
        keep(module, statement);
      }
    }
  }
  for (const link of entry.source.statements.filter(ts.isExportDeclaration)) {
    if (specifierOf(link) && !targetOf(graph, entry, link)) {
      plan.kept.set(link, []);
      continue;
    }
    const exports = exportsOf(graph, linker, link);
    plan.exports.set(link, exports);
    plan.kept.set(
      link,
      exports.map(({ binding }) => ({ node: link, binding })),
    );
    exports.forEach(({ binding }) => keepBinding(binding));
  }
  return plan;
}

function exportsOf(
  { entry, checker }: Graph,
  linker: Linker,
  link: ts.ExportDeclaration,
): Export[] {
  const { exportClause: clause, isTypeOnly } = link;
  const exportsIn = (node: ts.Node): ts.Symbol[] =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(node)!);
  const listed = (
    symbol: ts.Symbol,
    as: string,
    typeOnly: boolean,
  ): Export => ({
    binding: linker.bindingOf(entry, symbol),
    as,
    typeOnly,
  });

  if (!clause) {
    // `export *` passes on neither `default` nor a name that the file has too.
    const passedOn = exportsIn(entry.source);
    return exportsIn(link.moduleSpecifier!)
      .filter((symbol) => passedOn.includes(symbol))
      .map((symbol) => listed(symbol, symbol.name, isTypeOnly));
  }
  if (ts.isNamespaceExport(clause)) {
    cannotInline(entry, "exports a whole namespace");
  }
  return clause.elements.map(({ name, isTypeOnly: typeOnly }) =>
    listed(
      checker.getSymbolAtLocation(name)!,
      name.getText(),
      isTypeOnly || typeOnly,
    )
  );
}

function isInert(statement: ts.Statement): boolean {
  return onlyDeclares(statement) || isAugmentation(statement);
}

/** `declare global` and `declare module "x"`, which nothing needs to mention. */
function isAugmentation(node: ts.Statement): boolean {
  return ts.isModuleDeclaration(node) &&
    (ts.isStringLiteral(node.name) ||
      (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0);
}
