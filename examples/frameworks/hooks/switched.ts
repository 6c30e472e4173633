import { click, show, wait } from "./page.ts";
import { type ComponentChild, h } from "preact";
import { useDebounced } from "./use_debounced.ts";

function Editor({ id }: { id: string }): ComponentChild {
  const save = useDebounced(
    (text: string) => console.log(`${id} gets "${text}"`),
    10,
    id,
  );
  return h("button", { onClick: () => save(`text of the ${id}`) });
}

show(h(Editor, { id: "letter" }));
click();
show(h(Editor, { id: "diary" }));
click();
await wait(10);
