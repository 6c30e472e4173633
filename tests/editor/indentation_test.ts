import { equal } from "node:assert/strict";
import {
  EditorState,
  indentOnInput,
  insertNewlineAndIndent,
} from "../../browser/deps/codemirror.ts";
import { typescript } from "../../browser/editor/view/language.ts";

const LISTINGS = {
  "a class under its decorator":
    "@entity()\nexport class Order {\n  id = 1;\n}",
  "nested brackets": "run([\n  {\n    id: 1,\n  },\n], () => {\n  stop();\n});",
  "an arrow's body": "const twice = (n) =>\n  n * 2;\ntwice(1);",
  "a block comment": "{\n  /**\n   * Adds.\n   *\n   */\n  add();\n}",
  "brackets that are text": '// ==== (\nlog("{", /[(]/, `${a}[`);\nstop();',
};

for (const [name, listing] of Object.entries(LISTINGS)) {
  Deno.test(`the editor indents ${name}`, () => {
    let state = EditorState.create({
      extensions: [typescript, indentOnInput()],
    });
    const dispatch = (transaction) => state = transaction.state;
    for (const key of listing.replace(/^ +/gm, "")) {
      const typed = { ...state.replaceSelection(key), userEvent: "input.type" };
      if (key === "\n") insertNewlineAndIndent({ state, dispatch });
      else dispatch(state.update(typed));
    }
    equal(state.doc.toString(), listing);
  });
}
