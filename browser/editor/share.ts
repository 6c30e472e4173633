/// <reference lib="dom" />

// The link format is described in docs/manual/editor.md, and must stay readable.

import { asWork, type Work } from "./work.ts";

/** Without a limit, a short link could unpack to gigabytes. */
const MAX_BYTES = 256 * 1024;

/**
 * A link to this page that opens the editor on `work`. Version 1 holds the main
 * file's text, and version 2 is for work that is more than that.
 */
export async function shareLink(
  address: Record<string, string>,
  work: Work,
): Promise<string> {
  const isPlain = !work.files && work.legacy === undefined;
  const source = new Blob([isPlain ? work.text : JSON.stringify(work)]);
  if (source.size > MAX_BYTES) throw new Error("It is too long for a link.");
  const packed = await new Response(
    source.stream().pipeThrough(new CompressionStream("deflate-raw")),
  ).arrayBuffer();
  const binary = Array.from(
    new Uint8Array(packed),
    (byte) => String.fromCharCode(byte),
  ).join("");
  const code = btoa(binary).replace(/=+$/, "").replaceAll("+", "-")
    .replaceAll("/", "_");
  const fields = new URLSearchParams({
    ...address,
    v: isPlain ? "1" : "2",
    code,
  });
  const hash = String(fields).replaceAll("%2F", "/");
  return new URL(`#${hash}`, location.href).href;
}

/** The work in a link's fields. Throws a message for the reader if there is none. */
export async function sharedWork(fields: URLSearchParams): Promise<Work> {
  const version = fields.get("v") ?? "1";
  if (version !== "1" && version !== "2") {
    throw new Error("This link was made by a newer version of the site.");
  }
  try {
    const binary = atob(
      fields.get("code")!.replaceAll("-", "+").replaceAll("_", "/"),
    );
    let size = 0;
    const bytes = new Blob([Uint8Array.from(binary, (c) => c.charCodeAt(0))])
      .stream()
      .pipeThrough(new DecompressionStream("deflate-raw"))
      .pipeThrough(
        new TransformStream<Uint8Array, Uint8Array>({
          transform(part, stream): void {
            if ((size += part.length) > MAX_BYTES) throw new RangeError();
            stream.enqueue(part);
          },
        }),
      );
    const text = await new Response(bytes).text();
    const work = asWork(version === "1" ? { text } : JSON.parse(text));
    if (!work) throw new TypeError();
    return work;
  } catch {
    throw new Error("This link is damaged or was cut short.");
  }
}

/** Changes the address from `#` on, with no new entry in the history. */
export function setFragment(fragment: string): void {
  const [page] = location.href.split("#");
  history.replaceState(history.state, "", page + fragment);
}
