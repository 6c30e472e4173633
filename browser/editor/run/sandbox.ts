/// <reference lib="dom" />

import {
  type Ending,
  LIMITS,
  type Message,
  type Program,
  type Progress,
} from "./protocol.ts";

/** The frame's Workers inherit this. It names no host, so they reach none. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  "worker-src blob:",
].join("; ");

/**
 * The frame gives the program an origin of its own and the policy. Only this
 * script runs in the frame itself, which could otherwise navigate away.
 */
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    const script = new Blob([data.runtime], { type: "text/javascript" });
    self.worker = new Worker(URL.createObjectURL(script));
    self.worker.postMessage(data.program, ports);
  };
</script>`;

let runtime: string | undefined;

/** Runs a program to its end, to a limit, or until `signal` stops it. */
export async function runInSandbox(
  program: Program,
  observe: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Ending> {
  runtime ??= await fetchRuntime();
  if (signal.aborted) return { kind: "stopped" };

  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  frame.hidden = true;
  frame.srcdoc = FRAME;
  const { port1: ours, port2: theirs } = new MessageChannel();
  frame.onload = (): void =>
    frame.contentWindow!.postMessage({ runtime, program }, "*", [theirs]);

  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise<Ending>((end) => {
      ours.onmessage = ({ data }: MessageEvent<Message>): void =>
        "ending" in data ? end(data.ending) : observe(data);
      signal.addEventListener("abort", () => end({ kind: "stopped" }));
      timer = setTimeout(() => end({ kind: "timeout" }), LIMITS.seconds * 1000);
      document.body.append(frame);
    });
  } finally {
    clearTimeout(timer);
    ours.close();
    // Its Workers end with it, even one that never yields.
    frame.remove();
  }
}

/** The page fetches it, as the frame is a stranger to the site's host. */
async function fetchRuntime(): Promise<string> {
  const response = await fetch(new URL("runtime.js", import.meta.url));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  // As a classic script its names would otherwise become the program's globals.
  return `(() => { "use strict"; ${await response.text()}\n})();`;
}
