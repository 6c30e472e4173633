export { createTransformerFactory } from "npm:@shikijs/twoslash@4.6.1/core";
export {
  createCssVariablesTheme,
  createHighlighterCore,
  guessEmbeddedLanguages,
  hastToHtml,
  type HighlighterCore,
  type LanguageRegistration,
  type ShikiTransformer,
  splitTokens,
  type ThemedToken,
} from "npm:shiki@4.6.1/core";
export { createJavaScriptRegexEngine } from "npm:shiki@4.6.1/engine/javascript";
export { bundledLanguages } from "npm:shiki@4.6.1/langs";
