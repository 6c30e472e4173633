/// <reference lib="dom" />
// Deno has no DOM. Import this first, and the framework finds one.
import { Window } from "happy-dom";

const window = new Window();
const { document, customElements, Document, HTMLElement, Node } = window;
Object.assign(globalThis, { document, customElements });
Object.assign(globalThis, { Document, HTMLElement, Node });
