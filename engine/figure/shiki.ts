import {
  bundledLanguages,
  createCssVariablesTheme,
  createHighlighterCore,
  createJavaScriptRegexEngine,
  createTransformerFactory,
  guessEmbeddedLanguages,
  hastToHtml,
  type HighlighterCore,
  type LanguageRegistration,
  type ShikiTransformer,
  splitTokens,
  type ThemedToken,
} from "../deps/shiki.ts";

/** A name whose type is the file's hover number `index`. */
export interface Mark {
  line: number;
  character: number;
  start: number;
  length: number;
  index: number;
}

type Root = ReturnType<HighlighterCore["codeToHast"]>;
type Element = Extract<Root["children"][number], { type: "element" }>;
type Content = Element["children"][number];

/**
 * A theme that names kinds of token instead of colours. The style sheet then
 * colours them for light and dark, and the code is tokenised only once.
 */
const theme = createCssVariablesTheme({ name: "kinds", fontStyle: false });

const HAS_DECORATORS = /^([jt]sx?|(java|type)script|py|python)$/;
const DECORATOR = /(?<=^|\s)@[\w$.]+/gm;

const engine = createJavaScriptRegexEngine({ forgiving: true });

/** By the names of their languages. */
const highlighters = new Map<string, Promise<HighlighterCore>>();

/** Code as HTML for the inside of `<pre><code>`. */
export async function highlight(
  code: string,
  language: string,
  marks: Mark[],
): Promise<string> {
  const highlighter = await highlighterFor(code, language);
  const withHovers = marks.length > 0;
  // Twoslash would obey comments such as `// @include:`, so it is shown no code
  // and is handed the real code together with the types.
  const tree = highlighter.codeToHast(withHovers ? "" : code, {
    lang: isKnown(language) ? language : "text",
    theme: "kinds",
    tokenizeMaxLineLength: 2000,
    // A time limit would make the page depend on how busy the machine was.
    tokenizeTimeLimit: 0,
    transformers: [
      ...withHovers ? [twoslash(code, marks)] : [],
      ...HAS_DECORATORS.test(language) ? [decorators(code)] : [],
    ],
  });
  const [pre] = tree.children as Element[];
  const [{ children }] = pre.children as Element[];
  return hastToHtml({ type: "root", children: children.flatMap(compact) });
}

/**
 * A highlighter with only the grammars that `code` needs. A grammar takes in any
 * other that is loaded, so a shared highlighter would make one page depend on another.
 */
async function highlighterFor(
  code: string,
  language: string,
): Promise<HighlighterCore> {
  const load = (name: string): Promise<LanguageRegistration[]> =>
    bundledLanguages[name as "ts"]().then((module) => module.default);
  const grammars = isKnown(language) ? await load(language) : [];
  const nested = grammars.some((grammar) => grammar.embeddedLangsLazy)
    ? guessEmbeddedLanguages(code, language).filter(isKnown).sort()
    : [];
  return highlighters.getOrInsertComputed(
    String([grammars.at(-1)?.name, nested]),
    () =>
      createHighlighterCore({
        themes: [theme],
        langs: [grammars, ...nested.map(load)],
        engine,
        warnings: false,
      }),
  );
}

function isKnown(language: string): boolean {
  return Object.hasOwn(bundledLanguages, language);
}

/**
 * Twoslash's own back end builds a program for each block. The types here come
 * from the one program that checked the whole book.
 */
function twoslash(code: string, marks: Mark[]): ShikiTransformer {
  const nodes = marks.map((mark) => ({
    ...mark,
    type: "hover" as const,
    target: "",
    text: String(mark.index),
  }));
  return createTransformerFactory(() => ({ code, nodes }), {
    nodeStaticInfo: (hover, token): Element => ({
      type: "element",
      tagName: "span",
      properties: { dataHover: hover.text },
      children: [token],
    }),
  })({ throws: false });
}

/**
 * Colours each `@name`. The grammars give a decorator's name and its arguments
 * the same scope.
 */
function decorators(code: string): ShikiTransformer {
  const ranges = [...code.matchAll(DECORATOR)]
    .map(({ 0: name, index }) => [index, index + name.length]);
  return {
    tokens: (lines): ThemedToken[][] =>
      splitTokens(lines, ranges.flat()).map((line) =>
        line.map((token) =>
          !/comment|string/.test(token.color ?? "") &&
            ranges.some(([from, to]) =>
              token.offset >= from && token.offset < to
            )
            ? { ...token, color: "var(--shiki-token-decorator)" }
            : token
        )
      ),
  };
}

/**
 * Turns colour variables into short classes, and unwraps spans that have no
 * colour.
 */
function compact(node: Content): Content[] {
  if (node.type !== "element" || "dataHover" in node.properties) return [node];
  const children = node.children.flatMap(compact);
  const kind = /token-([a-z]+)/.exec(String(node.properties.style))?.[1];
  if (!kind) return children;
  return [{ ...node, properties: { className: [`tk-${kind}`] }, children }];
}
