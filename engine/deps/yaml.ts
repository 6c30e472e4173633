export { isMap, isScalar, parseDocument } from "npm:yaml@2.9.1";
