// Gives each binding a name that means the same thing everywhere in one file.

import { posix } from "node:path";
import ts from "../deps/typescript.js";
import { type Binding, isTopLevel, type Mention } from "./linker.ts";
import { cannotInline, type Graph, specifierOf } from "./modules.ts";

/**
 * Sets the `name` of each binding that is mentioned. The example's own names
 * never change, and a helper's only on a clash.
 */
export function chooseNames(graph: Graph, mentions: Mention[]): void {
  const places = Map.groupBy(mentions, ({ binding }) => binding);
  const globals = new Set(places.get(undefined)?.map(textOf));
  const bindings = [...places.keys()].filter((binding) => !!binding);
  const own = bindings.filter(({ module }) => module === graph.entry);
  if (own.some(({ original }) => original === "default")) {
    cannotInline(graph.entry, "has its default export imported by a helper");
  }
  const taken = new Map(own.map((binding) => [binding.name, binding]));

  // Among helpers, first pick goes to what the example's own code mentions.
  const inEntry = (binding: Binding): number =>
    Number(
      places.get(binding)!
        .some(({ node }) => node.getSourceFile() === graph.entry.source),
    );
  const others = bindings.filter(({ module }) => module !== graph.entry)
    .sort((a, b) => inEntry(b) - inEntry(a));

  for (const binding of others) {
    const mentioned = places.get(binding)!;
    const fits = (name: string): boolean =>
      (taken.has(name)
        ? isSameOutside(taken.get(name)!, binding)
        : !globals.has(name) || isAmbient(binding)) &&
      !mentioned.some((mention) => isShadowed(graph, mention, name));
    binding.name = candidates(binding, mentioned).find(fits)!;
    if (binding.name !== binding.original && isAmbient(binding)) {
      cannotInline(
        binding.module,
        `declares "${binding.original}" as another does`,
      );
    }
    if (!taken.has(binding.name)) taken.set(binding.name, binding);
  }
}

/** `declare function gc()`: the name of something that exists elsewhere. */
export function isAmbient({ declarations }: Binding): boolean {
  return declarations.some((node) =>
    ts.getCombinedModifierFlags(node as ts.Declaration) &
    ts.ModifierFlags.Ambient
  );
}

/** Its own name, then those it was imported under, then numbered ones. */
function* candidates(binding: Binding, mentions: Mention[]): Generator<string> {
  const aliases = mentions.filter(({ node }) => ts.isIdentifier(node));
  const names = [binding.original, ...aliases.map(textOf)]
    .filter((name) => name !== "default");
  yield* names;
  const stem = names[0] ??
    `${posix.parse(binding.module.path).name}Default`.replace(/^\d|\W/g, "_");
  for (let number = 2;; number++) yield `${stem}${number}`;
}

/** Whether writing `name` here would reach a parameter or a local instead. */
function isShadowed(
  { checker }: Graph,
  mention: Mention,
  name: string,
): boolean {
  if (textOf(mention) === name) return false;
  const { Value, Type, Namespace } = ts.SymbolFlags;
  return [Value, Type, Namespace].some((meaning) => {
    const found = checker.resolveName(name, mention.node, meaning, true);
    return found !== undefined && !found.declarations?.some(isTopLevel);
  });
}

/** Two files that import the same thing from a package can share its name. */
function isSameOutside(a: Binding, b: Binding): boolean {
  const [first, second] = [a, b].map(({ declarations: [node], original }) => {
    const link = ts.findAncestor(node, ts.isImportDeclaration);
    return link &&
      `${original} ${specifierOf(link)} ${importText(node, original)}`;
  });
  return first !== undefined && first === second;
}

/** What goes between `import` and `from` to bring in one name. */
export function importText(declaration: ts.Node, name: string): string {
  const type = ts.isTypeOnlyImportDeclaration(declaration) ? "type " : "";
  if (ts.isNamespaceImport(declaration)) return `${type}* as ${name}`;
  if (!ts.isImportSpecifier(declaration)) return type + name;
  const outside = (declaration.propertyName ?? declaration.name).getText();
  return `${type}{ ${outside === name ? name : `${outside} as ${name}`} }`;
}

function textOf({ node }: Mention): string {
  return node.getText();
}
