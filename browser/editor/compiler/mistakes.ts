import { blameExport } from "../../../engine/check/blame.ts";
import ts from "../../../engine/deps/typescript.js";
import { MISSING_IN_EDITOR } from "../../../engine/figure/editor_globals.ts";
import { isLegacy, withKind } from "../decorator_kind.ts";
import {
  isEditable,
  nameOf,
  type Project,
  whatCanBeImported,
} from "./project.ts";
import type { Mistake } from "./protocol.ts";
import { BOOK, serviceFor } from "./service.ts";

/** TypeScript's advice for these is to install or configure something. */
const NO_SUCH_MODULE = [2307, 2882];

/** "Cannot find name", with or without advice to install or configure something. */
const NO_SUCH_NAME = [2304, 2552];
const NO_SUCH_HOST_NAME = [2580, 2584, 2591];

/** The errors that a decorator gets when it is compiled as the wrong kind. */
const WRONG_KIND = [1206, 1238, 1239, 1240, 1241, 1270, 1271, 1329, 1497];

/**
 * The errors in the files that have a tab or, failing those, the first error in
 * another file. Errors in an exercise's checks often only follow from the
 * reader's.
 */
export function mistakesIn(project: Project): Mistake[] {
  const own = inTabs(project);
  if (own.length > 0) {
    const suitsOtherKind = own.some(isWrongKind) &&
      !inTabs(asOtherKind(project)).some(isWrongKind);
    return own.map((diagnostic) => ({
      ...describe(project, diagnostic),
      suitsOtherKind: suitsOtherKind && isWrongKind(diagnostic),
    }));
  }
  // Fetched recipes are not checked: the build has checked them, with Node's
  // types, which the editor lacks.
  return Object.keys(project.example.files)
    .filter((path) => project.files.has(path) && !isEditable(project, path))
    .flatMap((path) => diagnosticsOf(project, path)).slice(0, 1)
    .map((diagnostic) => ({
      ...describe(project, diagnostic),
      ...explainInChecks(project, diagnostic),
    }));
}

/** An explanation and, if one export is to blame, the place of its declaration. */
function explainInChecks(
  project: Project,
  diagnostic: ts.Diagnostic,
): Partial<Mistake> {
  const program = serviceFor(project).getProgram()!;
  const { explanation, declared } = blameExport(program, diagnostic) ?? {};
  const attempt = declared?.getSourceFile();
  if (!declared || attempt?.fileName !== BOOK + project.path) {
    return { explanation };
  }
  const from = declared.getStart();
  const line = attempt.getLineAndCharacterOfPosition(from).line + 1;
  return { explanation, file: project.name, line, from, to: declared.end };
}

function inTabs(project: Project): ts.Diagnostic[] {
  return [project.path, ...Object.keys(project.helpers)]
    .filter((path) => project.files.has(path))
    .flatMap((path) => diagnosticsOf(project, path));
}

function diagnosticsOf(project: Project, path: string): ts.Diagnostic[] {
  const service = serviceFor(project);
  const syntactic = service.getSyntacticDiagnostics(BOOK + path);
  return syntactic.length > 0
    ? syntactic
    : service.getSemanticDiagnostics(BOOK + path);
}

function isWrongKind({ code }: ts.Diagnostic): boolean {
  return WRONG_KIND.includes(code);
}

function asOtherKind(project: Project): Project {
  const { example } = project;
  return { ...project, example: withKind(example, !isLegacy(example)) };
}

function describe(project: Project, diagnostic: ts.Diagnostic): Mistake {
  const { code, messageText, file, start = 0, length = 0 } = diagnostic;
  const path = file!.fileName.slice(BOOK.length);
  const name = file!.text.slice(start, start + length);
  const isMissing = NO_SUCH_HOST_NAME.includes(code) ||
    NO_SUCH_NAME.includes(code) && MISSING_IN_EDITOR.test(name);
  const text = NO_SUCH_MODULE.includes(code) || isMissing && /^["']/.test(name)
    ? `Cannot import ${name}. ${whatCanBeImported(project)}`
    : isMissing
    ? `Cannot find name '${name}'. The editor's sandbox does not supply it.`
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
    excerpt:
      isEditable(project, path) || solution && excerpt?.includes(solution)
        ? undefined
        : excerpt,
  };
}
