export { default } from "npm:js-tokens@10.0.3";
