import { ProblemError } from "../../engine/base/problem.ts";

const NEEDED = ["read", "env", "run", "sys"] as const;

const WHERE =
  'to the "lume" set under "permissions" in deno.json, or run Lume with -A.';

/** Names all that is missing at once, before any of it is used. */
export function requirePermissions(): void {
  const missing = NEEDED
    .filter((name) => Deno.permissions.querySync({ name }).state !== "granted");
  if (missing.length === 0) return;
  throw new ProblemError({
    message:
      `The Unwrapped plugin runs examples, and lacks these permissions: ${
        missing.join(", ")
      }.`,
    remedy: `Add ${
      missing.map((name) => `"${name}": true`).join(", ")
    } ${WHERE}`,
  });
}

/** For a permission that only some examples need. Other errors pass as they are. */
export function explainRefusal(error: unknown): unknown {
  if (!(error instanceof Deno.errors.NotCapable)) return error;
  const name = /--allow-(\w+)(?!.*--allow)/.exec(error.message)?.[1];
  return new ProblemError({
    message: "The Unwrapped plugin lacks a permission that an example needs.",
    detail: error.message,
    remedy: name && name !== "all"
      ? `Add "${name}": true ${WHERE}`
      : "Run Lume with -A.",
  });
}
