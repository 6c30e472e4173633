// Writes the type rules for every short form in forms.ts, as a file to check.

import { type Form, FORM_ENTRIES } from "./forms.ts";

/** The methods that people write. `R<T>` stands for what a kind may return. */
const SIGNATURES: string[] = [
  "plain(_id: number, _options?: object): R<string>",
  "generic<Item>(_item: Item): R<Item>",
  "static parse(_text: string): R<number>",
  "static callback(this: void, _text: string): R<number>",
  "protected hook(..._ids: number[]): R<number>",
  "private helper(): R<number>",
  "declaresThis(this: Subject): R<number>",
  "async load(_id: number): Promise<void>",
];

const RESULTS: Record<Form["kind"], string> = {
  sync: "$1",
  waiting: "Promise<$1>",
  postponing: "void",
};

const ACCEPTED: Partial<Record<Form["kind"], string>> = {
  sync: "isText(_value: unknown): _value is string",
};

const REFUSED: Partial<Record<Form["kind"], string>> = {
  waiting: "size(): number",
  postponing: "size(): number",
};

function rulesFor(name: string, { kind }: Form): string {
  const use = `@(FORMS.${name}.make())`;
  const method = (signature: string): string =>
    `${use} ${signature} { return anything; }`;
  const [accepted, refused] = [ACCEPTED[kind], REFUSED[kind]];
  return `export function ${name}() {
    class Subject {
      ${SIGNATURES.map(method).join("\n")}
      ${accepted ? method(accepted) : ""}
      overloaded(id: number): R<number>;
      overloaded(name: string): R<string>;
      ${method("overloaded(_key: unknown): R<unknown>")}
      ${refused ? `// @ts-expect-error\n${method(refused)}` : ""}
      usesHelper = this.helper();
    }
    // As NestJS's applyDecorators asks.
    FORMS.${name}.make() satisfies MethodDecorator;
    return new Subject() as object;
  }`.replace(/\bR<(\w+)>/g, RESULTS[kind]);
}

export const COMMON_TYPES: string = `import { FORMS } from "./forms.ts";
declare const anything: never;
${
  FORM_ENTRIES.filter(([, form]) => !form.hasOwnTypes)
    .map(([name, form]) => rulesFor(name, form)).join("\n")
}`;
