export type { PyodideAPI } from "npm:pyodide@314.0.8";

/** Not imported here, or Deno would fetch it for every book. */
export const PYODIDE = "npm:pyodide@314.0.8";
