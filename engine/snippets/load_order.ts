// A recipe's copy reads from the top: the recipe first, and its helpers below.
// A constant or a class is not hoisted, so some have to stay above it.

import ts from "../deps/typescript.js";
import { type Mention, statementOf } from "./linker.ts";
import type { Module } from "./modules.ts";
import type { Plan } from "./plan.ts";
import { onlyDeclares } from "./purity.ts";

/** The helpers' statements that have to run before `entry` does. */
export function neededAtLoad({ kept }: Plan, entry: Module): Set<ts.Statement> {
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
      // What has no name can only be there for its effect.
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

/** Not in a type, and not the name that a declaration gives. */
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
