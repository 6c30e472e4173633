// The standalone build holds the same plugins as @babel/core's packages, in one
// download, and never looks for a configuration file in the author's project.
import Babel from "../../deps/babel.ts";
import type { Compiler, Source } from "../compilers.ts";

const STANDARD = [["proposal-decorators", { version: "2023-11" }]];

/** Babel applies legacy decorators to fields only if it lowers those too. */
const LEGACY = [
  ["proposal-decorators", { version: "legacy" }],
  "transform-class-properties",
  "transform-private-methods",
  "transform-class-static-block",
];

export const compiler: Compiler = {
  name: "Babel",
  version: Babel.version,
  // Both take a third-party plugin, which needs @babel/core.
  lacks: ["emitted types", "parameter decorators"],

  async compile({ path, text, decorators }: Source): Promise<string> {
    const { code } = await Babel.transform(text, {
      filename: path,
      highlightCode: false,
      plugins: [
        // As a preset it would run last, and refuse a decorated `field!: T`.
        ["transform-typescript", { allowDeclareFields: true }],
        ...decorators === "standard" ? STANDARD : LEGACY,
        "transform-explicit-resource-management",
      ],
    });
    return code;
  },
};
