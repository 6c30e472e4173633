/// <reference lib="dom" />

/**
 * Chromium starts no module Worker in a sandboxed frame, but a classic one may
 * import a module. This gives the address of a script that does so, and holds
 * back the messages that arrive before the module can listen.
 */
export function asClassicScript(module: string | URL): string {
  const script = `{
    const early = [];
    const hold = (event) => {
      event.stopImmediatePropagation();
      early.push(event);
    };
    addEventListener("message", hold);
    import(${JSON.stringify(module)}).then(() => {
      removeEventListener("message", hold);
      for (const { data, ports } of early) {
        dispatchEvent(new MessageEvent("message", { data, ports }));
      }
    }, reportError);
  }`;
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
}
