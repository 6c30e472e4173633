export {
  highlightCode,
  highlightTree,
  styleTags,
  tagHighlighter,
  tags,
} from "npm:@lezer/highlight@1.2.5";
export { parser } from "npm:@lezer/javascript@1.5.8";
