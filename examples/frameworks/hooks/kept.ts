// example: mistake
import { click, show, wait } from "./page.ts";
import { type ComponentChild, h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { debounce } from "../../recipes/debounce.ts";
import { useDebounced } from "./use_debounced.ts";

function Editor(): ComponentChild {
  const [edits, setEdits] = useState(0);
  const save = (how: string) => console.log(`  ${how} saves edit`, edits);

  const memoized = useMemo(() => debounce({ ms: 10 })(save), []);
  const debounced = useDebounced(save, 10);

  function onClick(): void {
    setEdits(edits + 1);
    memoized("useMemo");
    debounced("useDebounced");
  }
  return h("button", { onClick });
}

console.log("three clicks");
show(h(Editor, null));
for (let clicks = 0; clicks < 3; clicks++) click();
await wait(10);

console.log("one more, and the editor is removed");
click();
show(null);
await wait(10);
