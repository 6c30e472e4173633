// The version that Lume uses, so that both builds give the same HTML.
export { default as markdownIt } from "npm:markdown-it@15.0.0";
export type { MarkdownIt, StateCore, Token } from "npm:markdown-it@15.0.0";
