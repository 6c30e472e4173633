/// <reference lib="dom" />
// Deno has no DOM. Import this first, and the framework finds one.
import "@happy-dom/global-registrator/register.js";

// Deno sends its own load event through this, and happy-dom's would refuse it.
globalThis.dispatchEvent = () => true;
