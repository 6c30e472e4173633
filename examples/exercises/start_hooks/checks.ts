import { build, injectable } from "../../project/app.ts";
import { runChecks, same, succeeds } from "../check.ts";
import { onStart, start } from "./solution.ts";

await runChecks({
  "each marked method runs on its service": async () => {
    class Store {
      steps: string[] = [];

      @onStart
      connect(): void {
        this.steps.push("connect");
      }

      @onStart
      migrate(): void {
        this.steps.push("migrate");
      }

      clear(): void {
        this.steps.push("clear");
      }
    }
    const store = new Store();
    same(store.steps, [], "Call nothing until `start`.");
    await succeeds(() => start([store]), "Give the method its `this`.");
    same(store.steps, ["connect", "migrate"], "Call every marked method.");
  },
  "a service need not have a hook": async () => {
    class Clock {}
    await succeeds(() => start([new Clock()]), "Its list may be missing.");
  },
  "a dependency is ready before the service that needs it": async () => {
    @injectable()
    class Store {
      isOpen = false;

      @onStart
      async open(): Promise<void> {
        await new Promise((resolve) => setTimeout(resolve));
        this.isOpen = true;
      }
    }

    @injectable(Store)
    class Notes {
      storeWasOpen?: boolean;

      constructor(readonly store: Store) {}

      @onStart
      load(): void {
        this.storeWasOpen = this.store.isOpen;
      }
    }
    const built = new Map();
    const notes = build(Notes, built);
    await start(built.values());
    same(notes.storeWasOpen, true, "Await each hook before the next starts.");
  },
});
