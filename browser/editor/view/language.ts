import {
  type Extension,
  indentUnit,
  LRLanguage,
  pythonLanguage,
  syntaxHighlighting,
} from "../../deps/codemirror.ts";
import {
  highlightCode,
  highlightTree,
  parser,
  styleTags,
  tagHighlighter,
  tags,
} from "../../deps/lezer.ts";
import { indentation } from "./indentation.ts";

const decorators = styleTags({
  "Decorator/VariableName Decorator/CallExpression/VariableName": tags.meta,
});

/** The classes that Shiki gives the same tokens in a listing. */
const colours = tagHighlighter([
  {
    tag: [tags.keyword, tags.operator, tags.function(tags.punctuation)],
    class: "tk-keyword",
  },
  { tag: [tags.string, tags.regexp, tags.escape], class: "tk-string" },
  {
    tag: [tags.number, tags.bool, tags.null, tags.self, tags.atom],
    class: "tk-constant",
  },
  { tag: tags.meta, class: "tk-decorator" },
  { tag: tags.comment, class: "tk-comment" },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.typeName,
      tags.className,
    ],
    class: "tk-function",
  },
  { tag: [tags.derefOperator, tags.separator], class: "tk-punctuation" },
]);

const grammar = parser.configure({
  dialect: "ts",
  props: [decorators],
});

/** Calls `put` for each stretch of `source` that has a colour, in order. */
export function highlight(
  source: string,
  put: (from: number, to: number, classes: string) => void,
): void {
  highlightTree(grammar.parse(source), colours, put);
}

/** The tokens of each line of `source`. A line break is a token too. */
export function colouredLines(
  source: string,
): { text: string; classes?: string }[][] {
  const lines: ReturnType<typeof colouredLines> = [[]];
  highlightCode(
    source,
    grammar.parse(source),
    colours,
    (text, classes) => lines.at(-1)!.push({ text, classes }),
    () => {
      lines.at(-1)!.push({ text: "\n" });
      lines.push([]);
    },
  );
  return lines;
}

export const python: Extension = [
  pythonLanguage.configure({
    props: [styleTags({ "Decorator/At Decorator/VariableName": tags.meta })],
  }),
  indentUnit.of("    "),
  syntaxHighlighting(colours),
];

/** The parser alone: the full language package brings snippets and JSX. */
export const typescript: Extension = [
  LRLanguage.define({
    parser: grammar,
    languageData: {
      commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
      indentOnInput: /^\s*[}\])]$/,
    },
  }),
  indentation,
  syntaxHighlighting(colours),
];
