import { printed, runChecks, same, succeeds } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { Tracer } from "./solution.ts";

function save(): void {}
function send(): void {}

function switchedOff(): Tracer {
  const tracer = new Tracer();
  tracer.enabled = false;
  return tracer;
}

await runChecks({
  "it prints before each call while it is enabled": async () => {
    function load(): void {
      console.log("loading");
    }
    const traced = new Tracer().trace(load);
    const lines = await succeeds(
      () => printed(() => [traced(), traced()]),
      "Inside a `function` wrapper, `this` is the receiver and not the tracer.",
    );
    same(
      lines,
      ["calling load", "loading", "calling load", "loading"],
      "Print `calling ${fn.name}`, then call the original.",
    );
  },
  "the switch works after decoration, both ways": async () => {
    const tracer = switchedOff();
    const traced = tracer.trace(save);
    const advice = "Read enabled on every call, not when you decorate.";
    tracer.enabled = true;
    same(await printed(traced), ["calling save"], advice);
    tracer.enabled = false;
    same(await printed(traced), [], advice);
  },
  "a tracer switches all its own functions, and no others": async () => {
    const [storage, network] = [new Tracer(), new Tracer()];
    const traced = [
      storage.trace(save),
      storage.trace(save),
      network.trace(send),
    ];
    storage.enabled = false;
    same(
      await printed(() => traced.forEach((call) => call())),
      ["calling send"],
      "Each wrapper must read the enabled of the tracer that made it.",
    );
  },
  "it works on a method": async () => {
    const tracer = new Tracer();
    class Alarm {
      enabled = false;

      @tracer.trace
      test(): void {}
    }
    same(
      await printed(() => new Alarm().test()),
      ["calling test"],
      "Read the tracer's enabled. In the wrapper, `this` is the instance.",
    );
  },
  ...forwarding((fn) => new Tracer().trace(fn), "while it is on"),
  ...forwarding((fn) => switchedOff().trace(fn), "while it is off"),
});
