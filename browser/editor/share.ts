/// <reference lib="dom" />

// The link format is described in docs/manual/editor.md, and must stay readable.

/** Without a limit, a short link could unpack to gigabytes. */
const MAX_BYTES = 256 * 1024;

/** A link to this page that opens the editor on `text`. */
export async function shareLink(
  address: Record<string, string>,
  text: string,
): Promise<string> {
  const source = new Blob([text]);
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
    v: "1",
    code,
  });
  const hash = String(fields).replaceAll("%2F", "/");
  return new URL(`#${hash}`, location.href).href;
}

/** The text in a link's fields. Throws a message for the reader if there is none. */
export async function sharedText(fields: URLSearchParams): Promise<string> {
  if (fields.has("v") && fields.get("v") !== "1") {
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
    return await new Response(bytes).text();
  } catch {
    throw new Error("This link is damaged or was cut short.");
  }
}

export function forgetFragment(): void {
  history.replaceState(history.state, "", location.href.split("#")[0]);
}
