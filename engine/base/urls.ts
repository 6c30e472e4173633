/** A path in the site as a URL relative to the site's root. */
export function toUrl(path: string): string {
  return path.normalize().split("/").map(encodeURIComponent).join("/");
}

/** `docs/a.md` and `docs/a/index.md` give "a/", and `docs/index.md` gives "". */
export function chapterUrl(file: string): string {
  const name = file.replace(/^docs\//, "").replace(/\.md$/i, "");
  return toUrl(`${name}/`.replace(/(^|\/)index\/$/, "$1"));
}

/** The file that a page is written to. */
export function pagePath(url: string): string {
  return `${decodeURIComponent(url)}index.html`;
}

/**
 * The way from a page back to the site's root. All links start with it, so the
 * built site works under any base path.
 */
export function baseOf(url: string): string {
  return "../".repeat(url.split("/").length - 1) || "./";
}

/** A `url` of the site, or a full address, as a page at `base` has to write it. */
export function fromBase(base: string, url: string): string {
  return URL.canParse(url) ? url : base + url;
}

/** Files to publish, by their path in the site, which is not encoded. */
export type SiteFiles = Map<string, string | Uint8Array>;

export const WEB_ADDRESS = /^https?:\/\/\S+$/;
