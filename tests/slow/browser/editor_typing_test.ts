import { BOOK as book } from "./editor_support.ts";
import { typingSteps } from "./editor_typing.ts";
import { browserTest } from "./support.ts";

browserTest("the editor keeps what is typed", async ({ open }, t) => {
  await typingSteps(t, await open("playground/"));
}, { book });
