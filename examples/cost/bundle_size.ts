import { bundle } from "./bundle.ts";

function program(classes: number, decorator: string): string {
  const cart = (_: unknown, n: number) =>
    `export class Cart${n} { ${decorator} add() {} }`;
  const carts = Array.from({ length: classes }, cart);
  return `function log() {}\n${carts.join("\n")}`;
}

console.log("classes  undecorated  standard  legacy");
for (const classes of [1, 10, 100]) {
  const plain = await bundle(program(classes, ""));
  const standard = await bundle(program(classes, "@log"));
  const legacy = await bundle(program(classes, "@log"), true);
  console.log(
    `${classes}`.padStart(7),
    `${plain.length}`.padStart(12),
    `${standard.length}`.padStart(9),
    `${legacy.length}`.padStart(7),
  );
}
