// Joins an example and its helpers into one file. A bundler would strip the
// types and the comments, which are half of what the reader came for.

import ts from "../deps/typescript.ts";
import { type Example, exampleName } from "../example/example.ts";
import { Linker, type Mention, statementOf } from "./linker.ts";
import {
  cannotInline,
  type Graph,
  loadGraph,
  type Module,
  targetOf,
} from "./modules.ts";
import { chooseNames, importText, isAmbient } from "./names.ts";
import { type Export, type Plan, planCopy } from "./plan.ts";
import { edited, printStatements } from "./print.ts";
import {
  isUnnamedDefault,
  renaming,
  restoredName,
  unexporting,
} from "./rewrite.ts";

const WIDTH = 80;

/** What means something only at the very top of a file. */
const TOP_ONLY = /^(?:#!|\/\/\/\s*<|\/\/\s*@ts-nocheck)/m;

/** Throws a `NotInlinable` for what cannot be joined and mean the same. */
export function inline(example: Example): string {
  const graph = loadGraph(example);
  const { entry } = graph;
  const linker = new Linker(graph);
  const plan = planCopy(graph, linker);

  for (const module of plan.modules) {
    const { text, statements } = module.source;
    if (TOP_ONLY.test(text.slice(0, statements[0]?.getStart()))) {
      cannotInline(module, "starts with a directive for the whole file");
    }
    if (module === entry) continue;
    for (const node of statements.filter(isUnnamedDefault)) {
      plan.kept.get(node)?.push({ node, binding: linker.declaredBy(node) });
    }
  }
  const mentions = [...plan.kept.values()].flat();
  chooseNames(graph, mentions);

  const sections = plan.modules
    .filter(({ source }) =>
      source === entry.source || source.statements.some((s) => plan.kept.has(s))
    )
    .map((module) => {
      const code = printStatements(
        module.source,
        (statement) => rewrite(graph, plan, mentions, module, statement),
      );
      return `${divider(exampleName(module.path))}\n\n${code}`;
    });
  const imports = outsideImports(graph, plan, mentions);
  const text = [imports, ...sections].join("\n\n").trim();
  // Only a module may declare globals, and its imports are now gone.
  const needsExport = /^declare global\b/m.test(text) &&
    !/^(?:import|export)\b/m.test(text);
  return `${text}\n${needsExport ? "\nexport {};\n" : ""}`;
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

function divider(name: string): string {
  return `// --- ${name} `.padEnd(WIDTH, "-").trimEnd();
}
