import { posix } from "node:path";
import type { SiteFiles } from "../engine/base/urls.ts";
import { contentType } from "../engine/deps/mime_types.ts";
import { decodeUrl } from "../engine/files/root.ts";
import { escapeHtml } from "../engine/markdown/parser.ts";

const RELOAD_PATH = "/.reload";

/** Time for open pages to reload before the server is busy with the disk. */
const RELOAD_MS = 150;

/** A source that a browser should show, whatever its extension may also mean. */
const SOURCE_FILE = /\.(ts|py|md|out)$/;

/**
 * Answers for the latest build, from memory: it never reads the disk, so no
 * request can reach anything outside the site.
 */
export class Preview {
  readonly #base: string;
  readonly #readers = new Set<WebSocket>();
  #files: SiteFiles | undefined;
  #failure: string | undefined;
  #version = crypto.randomUUID();

  /** `base` is the path that the site is served under. */
  constructor(base: string) {
    this.#base = decodeUrl(base);
  }

  /** Reloads open pages. The old search index stays until `complete`. */
  show(files: SiteFiles): Promise<void> {
    this.#files = new Map([...this.#files ?? [], ...files]);
    this.#failure = undefined;
    this.#reload();
    return new Promise((resolve) => setTimeout(resolve, RELOAD_MS));
  }

  complete(files: SiteFiles): void {
    this.#files = files;
  }

  /** Shows the failure in the place of every page, until the next `show`. */
  fail(text: string): void {
    this.#failure = text;
    this.#reload();
  }

  respond(request: Request): Response {
    const url = new URL(request.url);
    const path = decodeUrl(url.pathname);
    if (path === RELOAD_PATH && request.headers.has("upgrade")) {
      return this.#subscribe(request);
    }
    if (!["GET", "HEAD"].includes(request.method)) {
      return new Response(null, {
        status: 405,
        headers: { allow: "GET, HEAD" },
      });
    }
    if (path === "/" && this.#base !== "/") {
      return redirect(encodeURI(this.#base));
    }

    const name = posix.relative(this.#base, path).normalize();
    const index = posix.join(name, "index.html");
    const isPage = path.endsWith("/") || path.endsWith(".html");
    if (this.#failure !== undefined && (isPage || !this.#files)) {
      return this.#notice("The build failed", this.#failure, 500);
    }
    if (!this.#files) {
      return this.#notice(
        "Building…",
        "This page reloads when the examples have run.",
        503,
      );
    }
    if (!path.endsWith("/") && this.#files.has(index)) {
      return redirect(`./${posix.basename(url.pathname)}/${url.search}`);
    }
    const file = path.endsWith("/") ? index : name;
    return this.#files.has(file)
      ? this.#send(file, this.#files.get(file)!, 200)
      : this.#send("404.html", this.#files.get("404.html")!, 404);
  }

  #send(name: string, content: string | Uint8Array, status: number): Response {
    const type = contentType(
      SOURCE_FILE.test(name) ? ".txt" : posix.extname(name),
    );
    const body = name.endsWith(".html") && typeof content === "string"
      ? content.replace("</head>", (end) => this.#reloadScript() + end)
      : content;
    return new Response(body as BodyInit, {
      status,
      headers: {
        "content-type": type || "application/octet-stream",
        "cache-control": "no-store",
      },
    });
  }

  #notice(title: string, text: string, status: number): Response {
    const page = `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>${title}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,"></head>
<body style="font: 1rem/1.5 system-ui; margin: 3rem auto; padding: 0 1rem; max-width: 60rem">
<h1>${title}</h1><pre style="white-space: pre-wrap; font-size: .9rem">${
      escapeHtml(text)
    }</pre></body></html>`;
    return this.#send("notice.html", page, status);
  }

  /** A page that connects late, or again, learns that it is out of date. */
  #reloadScript(): string {
    return `<script type="module">(function listen() {
  const socket = new WebSocket(location.origin.replace("http", "ws") + "${RELOAD_PATH}");
  socket.onmessage = ({ data }) => data === "${this.#version}" || location.reload();
  socket.onclose = () => setTimeout(listen, 1000);
})()</script>`;
  }

  #subscribe(request: Request): Response {
    const { socket, response } = Deno.upgradeWebSocket(request);
    socket.onopen = (): void => {
      this.#readers.add(socket);
      socket.send(this.#version);
    };
    socket.onclose = (): boolean => this.#readers.delete(socket);
    return response;
  }

  #reload(): void {
    this.#version = crypto.randomUUID();
    for (const socket of this.#readers) {
      if (socket.readyState === WebSocket.OPEN) socket.send(this.#version);
    }
  }
}

function redirect(location: string): Response {
  return new Response(null, { status: 302, headers: { location } });
}
