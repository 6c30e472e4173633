// @ts-self-types="npm:typescript@6.0.3"
// In JavaScript, as only that can pass a value off as the package's namespace.

// Imported so that Deno fetches the package.
import "npm:typescript@6.0.3/package.json" with { type: "json" };
import { requirePackage } from "./require.ts";

export default requirePackage(
  import.meta.resolve("npm:typescript@6.0.3/package.json"),
);
