// example: mistake
import { click, show, wait } from "./page.ts";
import { type ComponentChild, h } from "preact";
import { useState } from "preact/hooks";
import { debounce } from "../../recipes/debounce.ts";

function Editor(): ComponentChild {
  const [edits, setEdits] = useState(0);
  const save = debounce({ ms: 10 })((edit: number) => {
    console.log("saving edit", edit);
  });

  function onClick(): void {
    setEdits(edits + 1);
    save(edits + 1);
  }
  return h("button", { onClick });
}

show(h(Editor, null));
for (let clicks = 0; clicks < 3; clicks++) click();
await wait(10);
