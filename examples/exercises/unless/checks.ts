import { ensure, runChecks, same } from "../check.ts";
import { unless } from "./solution.ts";

function define() {
  class Editor {
    locked = false;
    lines: string[] = [];

    @unless((editor: Editor) => editor.locked)
    type(...words: string[]): void {
      this.lines.push(words.join(" "));
    }
  }
  return Editor;
}

await runChecks({
  "the method runs while the test is false": () => {
    const editor = new (define())();
    editor.type("Dear", "Ada");
    ensure(
      editor.lines.length > 0,
      "The method did not run. Skip it only when the test gives true.",
    );
    same(editor.lines, ["Dear Ada"], "Call it with `this` and all arguments.");
  },
  "the method is skipped while the test is true": () => {
    const editor = new (define())();
    editor.locked = true;
    editor.type("Dear");
    same(editor.lines, [], "Call the method only if `test(this)` is false.");
  },
  "the test is asked on every call": () => {
    const editor = new (define())();
    for (const word of ["one", "two", "three"]) {
      editor.locked = word === "two";
      editor.type(word);
    }
    same(editor.lines, ["one", "three"], "Do not keep the test's answer.");
  },
});
