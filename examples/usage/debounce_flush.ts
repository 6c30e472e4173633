import { debounce, flush, isPending } from "../recipes/debounce.ts";

class Editor {
  @debounce({ ms: 1000, maxWait: 5000 })
  async save(text: string): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 10));
    console.log(`saved: ${text}`);
  }

  async close(): Promise<void> {
    console.log("unsaved changes:", isPending(this.save, this));
    await flush(this.save, this);
    console.log("closed");
  }
}

const editor = new Editor();
editor.save("Dear Ada");
await editor.close();
