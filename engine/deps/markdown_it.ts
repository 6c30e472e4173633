export { default as markdownIt } from "npm:markdown-it@15.0.3";
export type { MarkdownIt, StateCore, Token } from "npm:markdown-it@15.0.3";
export { alert } from "npm:@mdit/plugin-alert@2.2.0";
export { footnote } from "npm:@mdit/plugin-footnote@1.3.0";
export { tasklist } from "npm:@mdit/plugin-tasklist@1.3.1";
export { full as emoji } from "npm:markdown-it-emoji@3.1.0";
