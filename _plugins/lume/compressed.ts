import type { Page } from "lume/core/file.ts";

const FORMATS = new Map([["gz", "gzip"], ["br", "brotli"]]);

/**
 * Rewrites a page's text, also in the copies that Lume's `gzip` and `brotli`
 * plugins have already compressed. `edit` returns nothing to keep the text.
 */
export async function editText(
  page: Page,
  edit: (text: string) => string | undefined,
): Promise<void> {
  const format = FORMATS.get(page.outputPath.split(".").at(-1)!) as
    | CompressionFormat
    | undefined;
  const text = edit(
    format
      ? await through(page.bytes, new DecompressionStream(format)).text()
      : page.text,
  );
  if (text === undefined) return;
  page.content = format
    ? await through(text, new CompressionStream(format)).bytes()
    : text;
}

function through(data: BlobPart, stream: GenericTransformStream): Response {
  return new Response(new Blob([data]).stream().pipeThrough(stream));
}
