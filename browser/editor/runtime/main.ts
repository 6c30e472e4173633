/// <reference lib="dom" />

// The Worker that a program runs in. It stands in for the parts of Deno that
// examples lean on: the console, the end of a program, and uncaught errors.

import { installRecorder } from "../../stepper/recorder.ts";
import type { Ending, Message, Program } from "../run/protocol.ts";
import { consoleMethods } from "./console.ts";
import { Outlet } from "./outlet.ts";
import { trackPendingWork } from "./pending.ts";
import { Stacks } from "./stacks.ts";
import { describeUncaught } from "./uncaught.ts";

const STUCK: Ending = {
  kind: "stuck",
  report: "error: Top-level await promise never resolved",
};

addEventListener("message", ({ data, ports: [port] }) => {
  run(data, port.postMessage.bind(port));
}, { once: true });

async function run(
  program: Program,
  send: (message: Message) => void,
): Promise<void> {
  const urls: string[] = [];
  for (const { parts } of program.modules) {
    const code = parts.map((p) => typeof p === "number" ? urls[p] : p);
    urls.push(URL.createObjectURL(new Blob(code, { type: "text/javascript" })));
  }
  if (program.prelude !== undefined) await import(urls[program.prelude]);
  const stacks = new Stacks(program.modules, urls);
  const outlet = new Outlet(send);
  const crash = (error: unknown, inPromise: boolean): void =>
    outlet.end(describeUncaught(error, inPromise, program, stacks));

  stacks.install();
  Object.assign(console, consoleMethods(outlet));
  for (const name of ["metadata", "dispose", "asyncDispose"]) {
    if (name in Symbol) continue;
    Reflect.set(Symbol, name, Symbol.for(`Symbol.${name}`));
  }
  // Deno's main thread has neither, and messages would keep the frame busy.
  Reflect.deleteProperty(self, "postMessage");
  Reflect.deleteProperty(self, "close");

  addEventListener("error", (event) => {
    event.preventDefault();
    crash(event.error ?? new Error(event.message), false);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    crash(event.reason, true);
  });
  const work = trackPendingWork((evaluated) =>
    outlet.end(evaluated ? { kind: "finished" } : STUCK)
  );
  if (program.recorded) {
    installRecorder({
      entry: program.modules.at(-1)!.name,
      printed: () => outlet.written,
      step: (step) => send({ step }),
      full: () => outlet.end({ kind: "steps" }),
    });
  }
  import(urls.at(-1)!).then(work.evaluated, (error) => crash(error, true));
}
