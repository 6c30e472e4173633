import { bundle } from "./bundle.ts";

const unused = {
  "no decorator": `class Report { print() { return "MARK"; } }`,
  "@log": `class Report { @log print() { return "MARK"; } }`,
  "log(fn)": `const print = log(() => "MARK");`,
  "log(fn), marked pure": `const print = /* @__PURE__ */ log(() => "MARK");`,
};

for (const [label, code] of Object.entries(unused)) {
  const output = await bundle(`const log = (fn) => () => fn();\n${code}`);
  console.log(label.padEnd(22), output.includes("MARK") ? "kept" : "removed");
}
