import { ProblemError, type Problems } from "../base/problem.ts";
import { nearest } from "../base/suggest.ts";
import { baseOf, chapterUrl, toUrl } from "../base/urls.ts";
import { decodeUrl, resolveLink, type Root } from "../files/root.ts";
import type { Chapter } from "../markdown/chapter.ts";

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** Where a link leads. */
interface Target {
  /** In the site. */
  url: string;
  /** The file of the root that it names, unless it names a URL of the site. */
  file?: string;
}

/** A link as `chapter` has it, made into the link that its page needs. */
export function pageHref(
  chapter: Chapter,
  link: string,
  chapters: Chapter[],
): string {
  if (EXTERNAL.test(link) || link.startsWith("#")) return link;
  const suffix = /[?#].*/s.exec(link)?.[0] ?? "";
  return baseOf(chapter.url) + targetOf(chapter, link, chapters).url + suffix;
}

/**
 * Notes each link to a missing page, file or anchor, and returns the files of
 * examples/ that are linked to. `generated` is what else the site will hold.
 */
export function checkLinks(
  root: Root,
  chapters: Chapter[],
  generated: string[],
  problems: Problems,
): string[] {
  const byUrl = new Map(
    chapters.flatMap((chapter) =>
      [chapter.url, chapterUrl(chapter.file)].map((url) =>
        [url, chapter] as const
      )
    ),
  );
  const known = new Set([...byUrl.keys(), ...generated.map(toUrl)]);
  const linked = new Set<string>();

  const check = (chapter: Chapter, link: string): void => {
    const { url, file } = targetOf(chapter, link, chapters);
    const page = byUrl.get(url) ?? byUrl.get(`${url}/`);
    if (page) return checkAnchor(page, link);
    if (known.has(url)) return;
    // Reading says best what is wrong with a path, near matches included.
    if (file) root.bytes(file);
    if (file?.startsWith("examples/")) return void linked.add(file);
    // A chapter that is there but unreadable has a problem of its own.
    if (file && /^docs\/(?!(.*\/)?[_.]).*\.md$/.test(file)) return;
    throw new ProblemError({
      message: `The link to ${link} leads to nothing in the site.`,
      remedy:
        "Link to a file in docs/ or examples/ by its relative path, or use a full URL.",
    });
  };

  for (const chapter of chapters) {
    for (const { url, line } of chapter.links) {
      if (EXTERNAL.test(url)) continue;
      problems.attempt(() => check(chapter, url), { file: chapter.file, line });
    }
  }
  return [...linked];
}

function targetOf(chapter: Chapter, link: string, chapters: Chapter[]): Target {
  if (/^([?#]|$)/.test(link)) return { url: chapter.url };
  const file = resolveLink(chapter.file, link);
  if (file.startsWith("/")) return { url: toUrl(file.slice(1)) };
  if (/^docs\/.*\.md$/.test(file)) {
    const page = chapters.find((other) => other.file === file);
    return { url: page?.url ?? chapterUrl(file), file };
  }
  return { url: toUrl(file.replace(/^docs(\/|$)/, "")), file };
}

function checkAnchor({ anchors, file }: Chapter, link: string): void {
  // Browsers know "top", and take what follows ":~:" for text to find.
  const anchor = decodeUrl(/#(.*?)(?::~:|$)/s.exec(link)?.[1] ?? "");
  if (/^(top)?$/i.test(anchor) || anchors.includes(anchor)) return;
  const near = nearest(anchor, anchors);
  throw new ProblemError({
    file,
    message: `There is no section #${anchor}.`,
    remedy: near
      ? `Did you mean #${near}?`
      : `Link to one of: ${anchors.map((id) => `#${id}`).join(", ")}.`,
  });
}
