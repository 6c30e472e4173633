import { escapeHtml } from "../../engine/markdown/parser.ts";

/** A page that stands in for one that is not ready, or has an error. */
export function noticePage(title: string, text: string, head = ""): string {
  return `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>${title}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,">${head}</head>
<body style="font: 1rem/1.5 system-ui; margin: 3rem auto; padding: 0 1rem; max-width: 60rem">
<h1>${title}</h1><pre style="white-space: pre-wrap; font-size: .9rem">${
    escapeHtml(text)
  }</pre></body></html>`;
}
