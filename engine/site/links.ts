import { join } from "node:path";
import { ProblemError, Problems } from "../base/problem.ts";
import { nearest } from "../base/suggest.ts";
import { baseOf, chapterUrl, toUrl } from "../base/urls.ts";
import {
  decodeUrl,
  isDirectory,
  resolveLink,
  type Root,
} from "../files/root.ts";
import type { IsPublic } from "../figure/public_source.ts";
import { type Chapter, readChapter } from "../markdown/chapter.ts";
import { docsFiles, MARKDOWN } from "../markdown/docs_files.ts";
import { IMAGE } from "../markdown/front_matter.ts";

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** Where images from outside docs/ and examples/ are published. */
const IMAGES_FOLDER = "repository/";

/** Where a link leads. */
interface Target {
  /** In the site. */
  url: string;
  /** The file of the root that it names, unless it names a URL of the site. */
  file?: string;
}

/** Checks the links of a book, and rewrites them for its pages. */
export class Links {
  /** The linked files from outside docs/ to publish, by their path in the site. */
  readonly published: Map<string, string> = new Map();
  readonly #root: Root;
  readonly #chapters: Chapter[];
  readonly #isPublic: IsPublic;
  readonly #home: Chapter;
  /** By file, the URL of each linked file that `check` found outside the site. */
  readonly #elsewhere = new Map<string, string>();

  constructor(root: Root, chapters: Chapter[], isPublic: IsPublic) {
    this.#isPublic = isPublic;
    this.#root = root;
    this.#chapters = chapters;
    this.#home = chapters.find(({ url }) => url === "")!;
  }

  /** Whether a file of docs/ or examples/ may be published as it is. */
  mayCopy(file: string): boolean {
    return this.#isPublic(file) || IMAGE.test(this.#root.target(file));
  }

  /** A link as `chapter` has it, made into the link that a page at `base` needs. */
  href(
    chapter: Chapter,
    link: string,
    base: string = baseOf(chapter.url),
  ): string {
    if (EXTERNAL.test(link) || link.startsWith("#")) return link;
    const suffix = /[?#].*/s.exec(link)?.[0] ?? "";
    const { url, file = "" } = this.#targetOf(chapter, link);
    const address = this.#elsewhere.get(file) ?? url;
    return (EXTERNAL.test(address) ? "" : base) + address + suffix;
  }

  /**
   * Notes each link to a missing page, file or anchor. `generated` is what else
   * the site will hold.
   */
  check(generated: string[], problems: Problems): void {
    const byUrl = new Map(this.#chapters.map((page) => [page.url, page]));
    // A host also serves `demo/index.html` as `demo/`.
    const known = new Set(
      generated.map(toUrl)
        .flatMap((url) => [url, url.replace(/(?<=\/)index\.html$/, "")]),
    );

    const check = (chapter: Chapter, link: string): void => {
      const { url, file } = this.#targetOf(chapter, link);
      const page = byUrl.get(url) ?? byUrl.get(`${url}/`);
      if (page) return checkAnchor(page, link);
      if (file && this.#linkOutside(file, known.has(url))) return;
      if (known.has(url)) return;
      // Throws for a missing file, with a message that suggests a similar name.
      if (file) this.#root.bytes(file);
      if (file?.startsWith("examples/") && this.mayCopy(file)) {
        return void this.published.set(file.normalize(), file);
      }
      const remedy = this.#remedyFor(file);
      if (!remedy) return;
      throw new ProblemError({
        message: `The link to ${link} leads to nothing in the site.`,
        remedy,
      });
    };

    const { logo, icon } = this.#home.site;
    const images = [logo, icon].flatMap((url) => url ? [{ url, line: 1 }] : []);
    for (const chapter of this.#chapters) {
      const links = [...chapter.links, ...chapter === this.#home ? images : []];
      for (const { url, line } of links) {
        if (EXTERNAL.test(url)) continue;
        problems.attempt(() => check(chapter, url), {
          file: chapter.file,
          line,
        });
      }
    }
  }

  /**
   * The remedy for a link to a file that is not in the site. `undefined` for a
   * chapter that cannot be read.
   */
  #remedyFor(file?: string): string | undefined {
    const root = this.#root;
    const home = `the front matter of ${this.#home.file}`;
    if (!file) {
      return "Link to a file in docs/ or examples/ by its relative path, or use a full URL.";
    }
    if (!/^(?:docs|examples)\//.test(file)) {
      return `To link to the file on a code host, add "repository: https://github.com/OWNER/NAME" to ${home}.`;
    }
    if (
      file.startsWith("docs/")
        ? !docsFiles(root).includes(file)
        : file.includes("/.")
    ) {
      return 'Rename the file. The site leaves out backups, node_modules, and names that start with "_" or ".".';
    }
    if (file.startsWith("docs/") && MARKDOWN.test(file)) {
      // A chapter that cannot be read has a problem of its own.
      return new Problems().attempt(() => readChapter(root, file)) &&
        `Remove the link, or "draft: true" from ${file}.`;
    }
    return `To publish the file, add "publish: [${
      root.target(file)
    }]" to ${home}, or replace a symbolic link with a copy.`;
  }

  /**
   * For a file outside docs/: publishes an image, or links to the file on the
   * code host. Returns false if it does neither.
   */
  #linkOutside(file: string, isInSite: boolean): boolean {
    if (/^(?:docs|\.\.)(?:\/|$)/.test(file)) return false;
    const isFile = this.#root.has(file);
    if (isFile && file.startsWith("examples/")) return false;
    if (isFile && IMAGE.test(file)) {
      // Some hosts do not serve a folder whose name starts with a dot.
      const path = IMAGES_FOLDER +
        file.normalize().replace(/(?<=^|\/)\./g, "_");
      this.published.set(path, file);
      this.#elsewhere.set(file, toUrl(path));
      return true;
    }
    const { repository } = this.#home.site;
    const isFolder = !isInSite && isDirectory(join(this.#root.path, file));
    if (!repository || !isFile && !isFolder) return false;
    this.#elsewhere.set(file, new URL(toUrl(file), filesUrl(repository)).href);
    return true;
  }

  #targetOf(chapter: Chapter, link: string): Target {
    if (/^([?#]|$)/.test(link)) return { url: chapter.url };
    const path = resolveLink(chapter.file, link);
    // `/guide.md` starts at docs/, and on a code host `/docs/guide.md` at the root.
    const files = path.startsWith("/")
      ? [`docs${path}`, path.slice(1)]
      : [path];
    const page = this.#chapters.find(({ file }) => files.includes(file));
    if (page) return { url: page.url, file: page.file };
    if (path.startsWith("/")) return { url: toUrl(path.slice(1)) };
    if (path.startsWith("docs/") && MARKDOWN.test(path)) {
      return { url: chapterUrl(path), file: path };
    }
    return { url: toUrl(path.replace(/^docs(\/|$)/, "")), file: path };
  }
}

/** Where a code host shows the root's files, given that or the repository's address. */
function filesUrl(repository: string): string {
  const url = repository.replace(/(?:\.git)?\/?$/, "/");
  const isBare = /^https:\/\/(?:github|gitlab)\.com\/[^/]+\/[^/]+\/$/.test(url);
  return isBare ? `${url}blob/HEAD/` : url;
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
