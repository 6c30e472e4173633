import ts from "typescript";

const source = `
  import { Injectable } from "@nestjs/common";
  import { Mailer } from "./mailer.js";

  @Injectable()
  export class Signups {
    constructor(private mailer: Mailer) {}
  }`;

const { outputText } = ts.transpileModule(source, {
  compilerOptions: {
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  },
});

console.log(outputText.match(/__metadata\("design:.*/)?.[0]);
