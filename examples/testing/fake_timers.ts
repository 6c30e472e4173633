// example: test
import assert from "node:assert/strict";
import { test } from "node:test";
import { debounce } from "../recipes/debounce.ts";

class Editor {
  saved: string[] = [];

  @debounce({ ms: 60_000 })
  save(text: string): void {
    this.saved.push(text);
  }
}

test("saves a minute after the last edit", (t) => {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const editor = new Editor();

  editor.save("Dear");
  t.mock.timers.tick(30_000);
  editor.save("Dear Ada");

  t.mock.timers.tick(59_999);
  assert.deepEqual(editor.saved, []);
  t.mock.timers.tick(1);
  assert.deepEqual(editor.saved, ["Dear Ada"]);
});
