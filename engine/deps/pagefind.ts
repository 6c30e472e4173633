export { close, createIndex } from "npm:pagefind@1.6.0";
