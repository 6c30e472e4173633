/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import {
  type ComponentChildren,
  useLayoutEffect,
  useMemo,
  useRef,
  type VNode,
} from "../../../engine/deps/preact.ts";
import { reachableLines, runToLine } from "../timeline/moves.ts";
import { order } from "../wording/labels.ts";
import { type Moment, Pane, reveal } from "./parts.tsx";

/** Calls `put` for each coloured token, in order. */
export type Highlighter = (
  source: string,
  put: (from: number, to: number, classes: string) => void,
) => void;

interface Props extends Moment {
  highlight: Highlighter;
  go(to: number): void;
}

/** The file that is running, with the lines of the stack marked. */
export function Source({ timeline, at, highlight, go }: Props): VNode {
  const { files, edited } = timeline.recording;
  const { event, stack } = timeline.steps[at];
  const file = stack[0]?.file ?? edited;
  const lines = useMemo(() => colour(files[file], highlight), [file]);
  const reachable = useMemo(() => reachableLines(timeline, file), [file]);
  const area = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const line = area.current!.querySelector<HTMLElement>("[aria-current]");
    if (line) reveal(area.current!, line, 0.3 * area.current!.clientHeight);
  }, [at]);

  const frames = stack.filter((frame) => frame.file === file);
  const progress = timeline.progressAt(at).filter((p) => p.file === file);
  const drawLine = (text: ComponentChildren, index: number): VNode => {
    const line = index + 1;
    const here = frames.filter((frame) => frame.line === line);
    const { decorator } = here.find(({ decorator }) => decorator) ?? {};
    const note = progress.findLast((p) => p.line === line);
    const run = (): void => {
      // A click that ends a text selection must not move to another step.
      if (getSelection()?.type === "Range") return;
      go(runToLine(timeline, at, file, line));
    };
    return (
      <div
        aria-current={here.includes(stack[0]) ? "step" : undefined}
        data-ready={event === "start" || undefined}
        data-waiting={here.length > 0 || undefined}
        data-decorator={decorator && ""}
        onClick={reachable.has(line) ? run : undefined}
        style={{
          "--note": note && `"${order(note)}"`,
          "--from": decorator && `${decorator.column}ch`,
          "--length": decorator && `${decorator.length}ch`,
        }}
      >
        {reachable.has(line)
          ? (
            <button
              type="button"
              class="uw-number"
              tabindex={-1}
              aria-label={`Run to line ${line}`}
              title={`Run to line ${line}`}
            >
              {line}
            </button>
          )
          : <span class="uw-number">{line}</span>}
        <span class="uw-text">{text}</span>
      </div>
    );
  };
  return (
    <Pane
      name="source"
      label="Source"
      title={<span class="uw-file">{file}</span>}
      areaClass="uw-lines"
      area={area}
      onKeyDown={chooseLine}
    >
      {lines.map(drawLine)}
    </Pane>
  );
}

/** ↓ and ↑ move the focus among the lines that the reader can run to. */
function chooseLine(event: KeyboardEvent): void {
  const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!direction) return;
  const area = event.currentTarget as HTMLElement;
  const buttons = [...area.querySelectorAll("button")];
  const from = area.querySelector<HTMLButtonElement>("button:focus") ??
    area.querySelector("[aria-current] button");
  const to = buttons[buttons.indexOf(from!) + direction];
  if (!to) return;
  event.preventDefault();
  to.focus();
}

/** The coloured tokens of each line. */
function colour(text: string, highlight: Highlighter): ComponentChildren[][] {
  const source = text.trimEnd();
  const lines: ComponentChildren[][] = [[]];
  let done = 0;
  const add = (to: number, classes = ""): void => {
    source.slice(done, to).split("\n").forEach((text, index) => {
      if (index > 0) lines.push([]);
      if (!text) return;
      lines.at(-1)!.push(classes ? <span class={classes}>{text}</span> : text);
    });
    done = to;
  };
  highlight(source, (from, to, classes) => {
    add(from);
    add(to, classes);
  });
  add(source.length);
  return lines;
}
