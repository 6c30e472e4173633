// example: mistake
import { click, show } from "./page.ts";
import { type ComponentChild, h } from "preact";
import { useEffect, useState } from "preact/hooks";

function useClicks(listener: () => void, dependencies: unknown[]): void {
  useEffect(() => {
    document.addEventListener("click", listener);
    return () => document.removeEventListener("click", listener);
  }, dependencies);
}

function Counters(): ComponentChild {
  const [stale, setStale] = useState(0);
  useClicks(() => setStale(stale + 1), []);

  const [updated, setUpdated] = useState(0);
  useClicks(() => setUpdated((count) => count + 1), []);

  const [listed, setListed] = useState(0);
  useClicks(() => setListed(listed + 1), [listed]);

  return h("button", null, JSON.stringify({ stale, updated, listed }));
}

show(h(Counters, null));
for (let clicks = 0; clicks < 3; clicks++) {
  click();
  console.log(document.body.textContent);
}
