// A recipe's copy reads from the top: the recipe first, and its helpers below.
// A constant or a class is not hoisted, so some have to stay above it.

import ts from "../deps/typescript.js";
import { type Mention, statementOf } from "./linker.ts";
import type { Module } from "./modules.ts";
import type { Plan } from "./plan.ts";
import { type CodeOf, commentAbove } from "./print.ts";
import { onlyDeclares } from "./purity.ts";

/** The helpers' code that has to stand above `entry`, and `codeOf` for the rest. */
export function splitAtLoad(
  plan: Plan,
  entry: Module,
  codeOf: CodeOf,
): { early: string[]; later: CodeOf } {
  const needed = neededAtLoad(plan, entry);
  return {
    early: plan.modules.flatMap((module) =>
      module.source.statements.filter((statement) => needed.has(statement))
        .flatMap((statement) => {
          const code = codeOf(module, statement);
          return code ? commentAbove(statement) + code : [];
        })
    ),
    later: (module, statement) =>
      needed.has(statement) ? undefined : codeOf(module, statement),
  };
}

/** Whether a module, as it loads, has an effect or reads another module's value. */
export function dependsOnLoadOrder(plan: Plan, module: Module): boolean {
  return unhoisted(plan, module).some((statement) =>
    !onlyDeclares(statement) ||
    plan.kept.get(statement)!.some((it) =>
      isRun(it) && it.binding && it.binding.module !== module
    )
  );
}

/** A module's kept statements that take effect only when they are reached. */
export function unhoisted({ kept }: Plan, { source }: Module): ts.Statement[] {
  return source.statements.filter((statement) =>
    kept.has(statement) && !isHoisted(statement) &&
    !ts.isExportDeclaration(statement)
  );
}

/** The helpers' statements that have to run before `entry` does. */
function neededAtLoad(plan: Plan, entry: Module): Set<ts.Statement> {
  if (!dependsOnLoadOrder(plan, entry)) return new Set();
  const { kept } = plan;
  const reached = new Set<ts.Statement>();
  const follow = ({ binding }: Mention): void =>
    binding?.declarations.map(statementOf).forEach(reach);
  const reach = (statement: ts.Statement): void => {
    if (reached.has(statement)) return;
    reached.add(statement);
    kept.get(statement)?.filter(isRun).forEach(follow);
  };

  for (const [statement, mentions] of kept) {
    if (statement.getSourceFile() !== entry.source) {
      // A statement that declares no name is there for its side effect.
      if (!declaresName(statement)) reach(statement);
    } else if (!isHoisted(statement) && !ts.isExportDeclaration(statement)) {
      mentions.filter((it) => isRun(it) && !isInWrap(it)).forEach(follow);
    }
  }
  return new Set(
    [...reached].filter((statement) =>
      statement.getSourceFile() !== entry.source && !isHoisted(statement)
    ),
  );
}

function declaresName(statement: ts.Statement): boolean {
  return onlyDeclares(statement) ||
    (ts.isVariableStatement(statement) &&
      statement.declarationList.declarations.every(({ initializer }) =>
        initializer && ts.isNewExpression(initializer)
      ));
}

function isHoisted(statement: ts.Statement): boolean {
  return ts.isFunctionDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement);
}

/**
 * Whether an identifier is read at run time: it is neither in a type nor a
 * declaration's own name.
 */
function isRun({ node, binding }: Mention): boolean {
  return !ts.findAncestor(node, ts.isTypeReferenceNode) &&
    !binding?.declarations.includes(node.parent);
}

/** `withSpellings({ wrap() {} })` calls `wrap` only when something is decorated. */
function isInWrap({ node }: Mention): boolean {
  return !!ts.findAncestor(
    node,
    (it) =>
      ts.isMethodDeclaration(it) && it.name.getText() === "wrap" &&
      ts.isCallExpression(it.parent.parent) &&
      it.parent.parent.expression.getText() === "withSpellings",
  );
}
