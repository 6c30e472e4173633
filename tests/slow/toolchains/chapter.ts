// What docs/compilers.md says of each tool. The pins stand there and nowhere
// else, so that a reader installs what the tests did.

import { Root } from "../../../engine/files/root.ts";
import { OTHER_TOOLS } from "../../deps/tools.ts";
import { PROJECT } from "../../support/inventory.ts";
import { sectionsOf } from "../../support/sections.ts";

export const root = new Root(PROJECT);

const sections = sectionsOf(root, "docs/compilers.md");
const ROW = /^\| \[.*?\]\(#(.*?)\) (\S+) +\|(.*)\|$/gm;

/** The table's rows, by the anchor of the tool's section. */
export const TOOLS = Object.fromEntries(
  sections["what-works-out-of-the-box"].text.matchAll(ROW).map(
    ([, id, version, cells]) => {
      const { text } = sections[id];
      const lines = [...text.replaceAll("\\\n", "").matchAll(/^(np|node ).*/gm)]
        .map(([line]) => line);
      return [id, {
        version,
        text,
        messages: messagesIn(text),
        cells: cells.split("|").map((cell) => cell.replace(/[ *_]/g, "")),
        packages: lines.filter((line) => line.startsWith("npm install "))
          .flatMap((line) => line.split(/ +/).slice(3)),
        command: lines.find((line) => !line.startsWith("npm install ")),
      }];
    },
  ),
);

/** A quoted message is a code span of three words or more, and no command. */
function messagesIn(text: string): string[] {
  return text.replace(/```[^]*?```/g, "").replaceAll("\n", " ")
    .matchAll(/(`+)(.+?)\1(?!`)/g).map(([, , span]) => span.trim())
    .filter((span) => /\w+ \w+:? \S/.test(span) && !span.startsWith("deno "))
    .toArray();
}

/** npm's package of a Node binary. */
function nodePackage(version: string): string {
  const { platform, arch } = process;
  const isAppleSilicon = platform === "darwin" && arch === "arm64";
  return `node-${isAppleSilicon ? "bin-" : ""}${platform}-${arch}@${version}`;
}

export const NODE = nodePackage(TOOLS.nodejs.version);
export const OLDER_NODE = nodePackage(
  /Node (\d+\.\d+\.\d+)/.exec(TOOLS.nodejs.text)![1],
);
export const OLDER_TYPESCRIPT = `typescript@${
  /TypeScript (4\.\d+\.\d+)/.exec(root.text("docs/errors.md"))![1]
}`;

/** Every `name@version`. Of two with one name, the first is the usual one. */
export const PINS = [
  ...new Set([
    NODE,
    ...Object.values(TOOLS).flatMap(({ packages }) => packages),
    OLDER_NODE,
    OLDER_TYPESCRIPT,
    ...OTHER_TOOLS,
  ]),
];

/** A file that the chapter shows, from examples/compilers/setup/. */
export function shown(file: string): string {
  return root.text(`examples/compilers/setup/${file}`);
}
