/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import {
  useLayoutEffect,
  useRef,
  type VNode,
} from "../../../engine/deps/preact.ts";
import type { Files } from "./state.ts";

/** A tab for each of the example's files, if it has more than one. */
export function Tabs(
  { files, onOpen }: { files: Files; onOpen(name: string): void },
): VNode {
  const { names, edited, active } = files;
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const tab = list.current!.children[names.indexOf(active)] as HTMLElement;
    if (!tab) return;
    if (list.current!.contains(document.activeElement)) tab.focus();
    list.current!.scrollLeft = tab.offsetLeft - list.current!.clientWidth / 3;
  }, [active]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const at = names.indexOf(active);
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    onOpen(names.at(next % names.length)!);
  };

  return (
    <div
      class="uw-tabs"
      role="tablist"
      aria-label="Files"
      hidden={names.length < 2}
      ref={list}
      onKeyDown={onKeyDown}
    >
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          title={name}
          aria-selected={name === active}
          tabIndex={name === active ? 0 : -1}
          onClick={() => onOpen(name)}
        >
          {shortName(name, names)}
          {edited.includes(name) && <i role="img" aria-label="edited" />}
        </button>
      ))}
    </div>
  );
}

/** The file's name, with as many folders as set it apart from the other tabs. */
export function shortName(name: string, names: string[]): string {
  const parts = name.split("/");
  const endings = parts.map((_, at) => parts.slice(at).join("/"));
  return endings.findLast((ending) =>
    !names.some((other) => other !== name && other.endsWith(`/${ending}`))
  ) ?? name;
}
