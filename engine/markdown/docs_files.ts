import { posix } from "node:path";
import type { Root } from "../files/root.ts";

export const MARKDOWN = /\.md$/i;

/** What editors, merges and file managers leave beside the author's files. */
const LITTER =
  /\.(?:bak|backup|orig|rej|save|sw[op]|tmp)$|\.md\.(?:old|\d+)$|\/(?:#[^/]*#|~\$[^/]*|thumbs\.db|desktop\.ini)$/i;

/** The files of docs/ that may become a chapter or be copied. As in Lume, `_` hides one. */
export function docsFiles(root: Root): string[] {
  return root.list("docs").filter((file) => {
    // A symbolic link gives a hidden file or a backup an ordinary name.
    const name = `/${posix.basename(root.target(file))}`;
    return !file.includes("/_") && !LITTER.test(file) &&
      !name.startsWith("/.") && !LITTER.test(name);
  });
}
