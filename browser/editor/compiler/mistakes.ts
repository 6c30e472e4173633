import ts from "../../../engine/deps/typescript.js";
import { nameOf, type Project, whatCanBeImported } from "./project.ts";
import type { Mistake } from "./protocol.ts";
import { BOOK, serviceFor } from "./service.ts";

/** TypeScript's advice for these is to install or configure something. */
const NO_SUCH_MODULE = [2307, 2882];

/**
 * The errors in the reader's text or, failing those, the first that it causes in
 * another file. A slip often breaks an exercise's checks too, and that is noise.
 */
export function mistakesIn(project: Project): Mistake[] {
  const own = mistakesOf(project, project.path);
  if (own.length > 0) return own;
  // A recipe that was fetched has passed the build, with Node's types at hand.
  return Object.keys(project.example.files)
    .filter((path) => project.files.has(path))
    .flatMap((path) => mistakesOf(project, path)).slice(0, 1);
}

function mistakesOf(project: Project, path: string): Mistake[] {
  const service = serviceFor(project);
  const syntactic = service.getSyntacticDiagnostics(BOOK + path);
  const found = syntactic.length > 0
    ? syntactic
    : service.getSemanticDiagnostics(BOOK + path);
  return found.map(({ code, messageText, file, start = 0, length = 0 }) => {
    const text = NO_SUCH_MODULE.includes(code)
      ? `Cannot import ${file!.text.slice(start, start + length)}. ${
        whatCanBeImported(project)
      }`
      : ts.flattenDiagnosticMessageText(messageText, "\n");
    const { line } = file!.getLineAndCharacterOfPosition(start);
    const excerpt = file!.text.split("\n")[line]?.trim();
    // The checks import solution.ts, which would send the reader to the answer.
    const solution = project.name !== project.path && '"./solution.ts"';
    return {
      file: nameOf(project, path),
      line: line + 1,
      from: start,
      to: start + length,
      message: `TS${code}: ${text}`.replaceAll(BOOK, "")
        .replaceAll(solution || project.path, () => project.name),
      excerpt: path === project.path || solution && excerpt?.includes(solution)
        ? undefined
        : excerpt,
    };
  });
}
