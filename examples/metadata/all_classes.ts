// example: mistake
import "./csv_export.ts";
import { plugins } from "./plugins.ts";

console.log(plugins.map((Class) => Class.name));
