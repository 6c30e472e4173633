import { useEffect, useMemo, useRef } from "preact/hooks";
import { debounce, flush } from "../../recipes/debounce.ts";

/**
 * One debounced function for a component, which calls the latest `callback`.
 * `id` names what the callback writes to, such as a document.
 */
export function useDebounced<Args extends unknown[]>(
  callback: (...args: Args) => void,
  ms: number,
  id?: unknown,
): (...args: Args) => void {
  const latest = useRef(callback);
  useEffect(() => {
    latest.current = callback;
  });

  const debounced = useMemo(
    () => debounce({ ms })((...args: Args) => latest.current(...args)),
    [ms, id],
  );
  // Clean-ups run before effects, so `latest` still has the old id's callback.
  useEffect(() => () => flush(debounced), [debounced]);
  return debounced;
}
