// Joins an example and its helpers into one file. A bundler would strip the
// types and the comments, which are half of what the reader came for.

import ts from "../deps/typescript.js";
import { type Example, exampleName } from "../example/example.ts";
import { Linker, type Mention, statementOf } from "./linker.ts";
import { splitAtLoad } from "./load_order.ts";
import {
  cannotInline,
  type Graph,
  loadGraph,
  type Module,
  targetOf,
} from "./modules.ts";
import { chooseNames, importText, isAmbient } from "./names.ts";
import { type Export, type Plan, planCopy } from "./plan.ts";
import { type CodeOf, edited, LIBRARY, printStatements } from "./print.ts";
import { divider, isRecipe, isShortForm } from "./recipes.ts";
import {
  isUnnamedDefault,
  renaming,
  restoredName,
  unexporting,
} from "./rewrite.ts";
import { shortFormSections } from "./short_form.ts";

const WIDTH = 80;

/** A shebang or a directive, which works only at the top of a file. */
const TOP_ONLY = /^(?:#!|\/\/\/\s*<|\/\/\s*@ts-nocheck)/m;

/** Throws a `NotInlinable` for what cannot be joined and mean the same. */
export function inline(example: Example): string {
  const graph = loadGraph(example);
  const { entry } = graph;
  const linker = new Linker(graph);
  const plan = planCopy(graph, linker);

  const libraries = new Set<string>();
  for (const module of plan.modules) {
    const { text, statements } = module.source;
    const top = text.slice(0, statements[0]?.getStart());
    for (const [line] of top.matchAll(LIBRARY)) libraries.add(line);
    if (TOP_ONLY.test(top.replace(LIBRARY, ""))) {
      cannotInline(module, "starts with a directive for the whole file");
    }
    if (module === entry) continue;
    for (const node of statements.filter(isUnnamedDefault)) {
      plan.kept.get(node)?.push({ node, binding: linker.declaredBy(node) });
    }
  }
  const mentions = [...plan.kept.values()].flat();
  chooseNames(graph, mentions);

  const codeOf = (module: Module, statement: ts.Statement) =>
    rewrite(graph, plan, mentions, module, statement);
  const imports = outsideImports(graph, plan, mentions);
  const sections = isShortForm(entry.path)
    ? shortFormSections(plan, entry, codeOf, imports)
    : [
      imports,
      ...isRecipe(entry.path)
        ? entryFirst(plan, entry, codeOf)
        : plan.modules.flatMap((module) => section(module, entry, codeOf)),
    ];
  const text = [[...libraries].join("").trim(), ...sections]
    .filter(Boolean).join("\n\n");
  // Only a module may declare globals, and its imports are now gone.
  const needsExport = /^declare global\b/m.test(text) &&
    !/^(?:import|export)\b/m.test(text);
  return `${text}\n${needsExport ? "\nexport {};\n" : ""}`;
}

/**
 * A module's code under a divider with its name. Empty for a helper of which no
 * statement is kept.
 */
function section(module: Module, entry: Module, codeOf: CodeOf): string[] {
  const { source, path } = module;
  const codes = new Map(source.statements.map((s) => [s, codeOf(module, s)]));
  if (module !== entry && !codes.values().some(Boolean)) return [];
  const code = printStatements(source, (statement) => codes.get(statement));
  return [`${divider(exampleName(path))}\n\n${code}`];
}

/** The sections of a recipe's copy, with as little as may be above the recipe. */
function entryFirst(plan: Plan, entry: Module, codeOf: CodeOf): string[] {
  const helpers = plan.modules.filter((module) => module !== entry);
  const { early, later } = splitAtLoad(plan, entry, codeOf);
  return [
    ...early.length > 0
      ? [divider("needed as the recipe loads"), ...early]
      : [],
    ...[entry, ...helpers].flatMap((module) => section(module, entry, later)),
  ];
}

function rewrite(
  { entry }: Graph,
  plan: Plan,
  all: Mention[],
  module: Module,
  statement: ts.Statement,
): string | undefined {
  const mentions = plan.kept.get(statement);
  if (!mentions) return undefined;
  const exports = plan.exports.get(statement);
  if (exports) return exportList(exports);

  const edits = mentions.flatMap(({ node, binding }) => {
    if (node === statement) return [];
    if (binding) return renaming(node, binding.name);
    // A helper's global, when the example has something of its own by that name.
    const isHidden = module !== entry &&
      all.some(({ binding }) =>
        binding?.module === entry && binding.name === node.getText() &&
        !isAmbient(binding)
      );
    return isHidden ? renaming(node, `globalThis.${node.getText()}`) : [];
  });
  if (module === entry) return edited(statement, edits);

  const unnamed = mentions.find(({ node }) => node === statement)?.binding;
  const bindings = new Set(mentions.flatMap(({ binding }) => binding ?? []));
  const names = [...bindings].flatMap((binding) =>
    binding.declarations
      .filter((node) => statementOf(node) === statement)
      .map((node) => restoredName(node, binding, all))
  );
  return edited(statement, [
    ...unexporting(statement, unnamed?.name),
    ...edits,
  ]) +
    names.join("");
}

/** The imports of packages and built-ins, which stay imports. */
function outsideImports(graph: Graph, plan: Plan, mentions: Mention[]): string {
  const bindings = new Set(mentions.flatMap(({ binding }) => binding ?? []));
  const lines = plan.modules.flatMap((module) =>
    module.source.statements.filter(ts.isImportDeclaration)
      .filter((link) => !targetOf(graph, module, link))
      .flatMap((link) => {
        if (!link.importClause) return link.getText();
        const from = module.source.text
          .slice(link.moduleSpecifier.getStart(), link.end);
        return [...bindings]
          .filter(({ declarations }) => statementOf(declarations[0]) === link)
          .map(({ declarations, name }) =>
            `import ${importText(declarations[0], name)} from ${from}`
          );
      })
  );
  return [...new Set(lines)].join("\n");
}

function exportList(exports: Export[]): string {
  const items = exports.map(({ binding: { name }, as, typeOnly }) =>
    (typeOnly ? "type " : "") + (name === as ? name : `${name} as ${as}`)
  );
  if (items.length === 0) return "export {};";
  const line = `export { ${items.join(", ")} };`;
  return line.length <= WIDTH
    ? line
    : `export {\n${items.map((item) => `  ${item},\n`).join("")}};`;
}
