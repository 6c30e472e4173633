import { posix } from "node:path";
import { contentType } from "../../engine/deps/mime_types.ts";
import { decodeUrl } from "../../engine/files/root.ts";
import { errorText } from "../report.ts";
import type { LazySite } from "./lazy_site.ts";
import { noticePage } from "./notice.ts";

const RELOAD_PATH = "/.reload";

/** How long a request waits for its page, before it is told to ask again. */
const PATIENCE_MS = 1000;

/**
 * Reloads the page. The server holds each request for `PATIENCE_MS`, so this is
 * no busy loop.
 */
const ASK_AGAIN =
  '<script>onload = () => setTimeout(() => location.reload(), 50)</script><noscript><meta http-equiv="refresh" content="1"></noscript>';

/** Served as plain text. By its extension, a `.ts` file would be a video. */
const SOURCE_FILE = /\.(ts|py|md|out)$/i;

/**
 * Answers for the latest build, from memory: it never reads the disk, so no
 * request can reach anything outside the site.
 */
export class Preview {
  readonly #base: string;
  /** The open pages, and the file that each shows. */
  readonly #readers = new Map<WebSocket, string>();
  #site: LazySite | undefined;
  #failure = "";
  #version = crypto.randomUUID();

  /** `base` is the path that the site is served under. */
  constructor(base: string) {
    this.#base = decodeUrl(base);
  }

  /** Answers for a new build from now on, and reloads the open pages. */
  show(site: LazySite | undefined): void {
    this.#site = site;
    this.#version = crypto.randomUUID();
    this.#readers.forEach((page, socket) => this.#announce(socket, page));
  }

  /** For a build that could not even start. It lasts until the next `show`. */
  fail(error: unknown): void {
    this.#failure = errorText(error);
    this.show(undefined);
  }

  async respond(request: Request): Promise<Response> {
    const url = new URL(request.url);
    const path = decodeUrl(url.pathname);
    if (path === RELOAD_PATH && request.headers.has("upgrade")) {
      return this.#subscribe(request, url.searchParams.get("page") ?? "");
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
    const file = path.endsWith("/") ? index : name;
    const [site, version] = [this.#site, this.#version];
    const send = (content: string | Uint8Array, status = 200): Response =>
      response(file, content, status, reloadScript(file, version));
    const failed = (text: string): Response =>
      send(noticePage("This page could not be built", text), 500);
    if (!site) return failed(this.#failure);

    try {
      const content = site.file(file);
      if (site.isChapter(file) && !await endsSoon(content)) {
        const text =
          `Its examples are running, and it will appear by itself.\n${site.done} of the book's ${site.total} pages are done.`;
        const page = noticePage("Building this page…", text, ASK_AGAIN);
        return response(file, page, 503, "");
      }
      const found = await content;
      if (found !== undefined) return send(found);
      if (site.isChapter(index) || await site.file(index) !== undefined) {
        return redirect(`./${posix.basename(url.pathname)}/${url.search}`);
      }
      return send((await site.file("404.html"))!, 404);
    } catch (error) {
      return failed(errorText(error));
    }
  }

  #subscribe(request: Request, page: string): Response {
    const { socket, response } = Deno.upgradeWebSocket(request);
    socket.onopen = (): void => {
      this.#readers.set(socket, page);
      this.#announce(socket, page);
    };
    socket.onclose = (): boolean => this.#readers.delete(socket);
    return response;
  }

  /**
   * Tells a page to reload once its new version is built, so that the reader
   * keeps their scroll position.
   */
  async #announce(socket: WebSocket, page: string): Promise<void> {
    const version = this.#version;
    await Promise.allSettled([page && this.#site?.file(page)]);
    const isCurrent = version === this.#version;
    if (isCurrent && socket.readyState === WebSocket.OPEN) socket.send(version);
  }
}

/** A response with any status but 200 is HTML, whatever file was requested. */
function response(
  file: string,
  content: string | Uint8Array,
  status: number,
  script: string,
): Response {
  const extension = status !== 200
    ? ".html"
    : SOURCE_FILE.test(file)
    ? ".txt"
    : posix.extname(file);
  const body = extension === ".html" && typeof content === "string"
    ? content.replace("</head>", (end) => script + end)
    : content;
  return new Response(body as BodyInit, {
    status,
    headers: {
      "content-type": contentType(extension) || "application/octet-stream",
      "cache-control": "no-store",
    },
  });
}

/** Reloads a page when the server announces a version other than the page's. */
function reloadScript(file: string, version: string): string {
  const path = `${RELOAD_PATH}?${new URLSearchParams({ page: file })}`;
  return `<script type="module">(function listen() {
  const socket = new WebSocket(location.origin.replace("http", "ws") + "${path}");
  socket.onmessage = ({ data }) => data === "${version}" || location.reload();
  socket.onclose = () => setTimeout(listen, 1000);
})()</script>`;
}

function endsSoon(work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), PATIENCE_MS);
    Promise.allSettled([work]).then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

function redirect(location: string): Response {
  return new Response(null, { status: 302, headers: { location } });
}
