// Lays out a short form's published file for a reviewer: its opening comment,
// the decorator, one divider, then the helpers in the order of their first use.

import { dependsOnLoadOrder, splitAtLoad, unhoisted } from "./load_order.ts";
import type { Module } from "./modules.ts";
import type { Plan } from "./plan.ts";
import { type CodeOf, printStatements } from "./print.ts";
import { HELPERS_DIVIDER } from "./recipes.ts";

/** `imports` are the imports of packages, which go under the opening comment. */
export function shortFormSections(
  plan: Plan,
  entry: Module,
  codeOf: CodeOf,
  imports: string,
): string[] {
  const { early, later } = splitAtLoad(plan, entry, codeOf);
  const [first] = entry.source.statements;
  const decorator = printStatements(entry.source, (statement) => {
    const code = codeOf(entry, statement);
    if (statement !== first) return code;
    return [imports, ...early, code].filter(Boolean).join("\n\n") || undefined;
  });
  const helpers = inLoadableOrder(plan, inOrderOfUse(plan, entry))
    .map((module) =>
      printStatements(module.source, (it) => later(module, it), {
        fileComment: false,
      })
    )
    .filter(Boolean);
  return [
    decorator,
    ...helpers.length > 0 ? [HELPERS_DIVIDER] : [],
    ...helpers,
  ];
}

/** The helper modules, each followed by the modules that it uses. */
function inOrderOfUse({ modules, kept }: Plan, entry: Module): Module[] {
  const order = new Set<Module>();
  const visit = (module: Module): void => {
    if (order.has(module)) return;
    order.add(module);
    module.source.statements.flatMap((statement) => kept.get(statement) ?? [])
      .forEach(({ binding }) => binding && visit(binding.module));
  };
  [entry, ...modules].forEach(visit);
  return [...order].slice(1);
}

/**
 * If a module runs code as it loads, moves the modules that it may read above
 * it.
 */
function inLoadableOrder(plan: Plan, helpers: Module[]): Module[] {
  const order = helpers.flatMap((module) => [
    ...dependsOnLoadOrder(plan, module)
      ? plan.modules.slice(0, plan.modules.indexOf(module))
        .filter((earlier) => unhoisted(plan, earlier).length > 0)
      : [],
    module,
  ]);
  return [...new Set(order)];
}
