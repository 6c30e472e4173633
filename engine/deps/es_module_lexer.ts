export { parse } from "npm:es-module-lexer@3.0.6/js";
