import { setTimeout } from "node:timers/promises";
import { ProblemError } from "../../engine/base/problem.ts";
import {
  chapterUrl,
  pagePath,
  type SiteFiles,
} from "../../engine/base/urls.ts";
import { docsFiles } from "../../engine/markdown/docs_files.ts";
import { markdownPath } from "../../engine/site/contents.ts";
import { SEARCH_FOLDER } from "../../engine/site/search/format.ts";
import type { SiteBuild } from "../site.ts";

/**
 * How long the background work stays paused after a request. A browser next asks
 * for the page's styles, which would wait while a chapter blocks this thread.
 */
const FOLLOW_UP_MS = 200;

/** A build that makes a requested file first, and the rest in the background. */
export class LazySite {
  /** How many of the chapters the work in the background has been through. */
  done = 0;
  readonly #build: SiteBuild;
  readonly #onRead: () => void;
  /** The background work waits for these: one for each recent request. */
  readonly #pauses = new Set<Promise<unknown>>();
  readonly #finished = Promise.withResolvers<void>();
  /** The last result of `build.files()`. */
  #files: SiteFiles = new Map();

  /** `onRead` is called whenever the build may have read more of the book. */
  constructor(build: SiteBuild, onRead: () => void) {
    this.#build = build;
    this.#onRead = onRead;
  }

  get total(): number {
    return this.#build.chapters.length;
  }

  /** Whether `path` is the page of a chapter, be it made, broken or neither. */
  isChapter(path: string): boolean {
    return this.#sourceOf(path) !== undefined;
  }

  /** A file of the site, made now if need be. Throws a broken chapter's problems. */
  async file(path: string): Promise<string | Uint8Array | undefined> {
    const source = this.#sourceOf(path);
    if (source) return await this.#page(source);
    for (const make of this.#makersOf(path)) {
      if (this.#files.has(path)) break;
      await make();
      this.#files = this.#build.files();
    }
    return this.#files.get(path);
  }

  /**
   * Makes the whole site, a chapter at a time, and pauses during each request.
   * It stops between two chapters once `signal` aborts.
   */
  async makeRest(
    signal: AbortSignal,
    onProgress: (done: number, total: number) => void,
  ): Promise<void> {
    const build = this.#build;
    try {
      // Every page needs these, and a request that comes meanwhile goes first.
      await build.pageAssets();
      for (const chapter of build.inReadingOrder()) {
        // Yields to the event loop, or a run of cached chapters would block
        // requests.
        await setTimeout();
        while (this.#pauses.size > 0) await Promise.all(this.#pauses);
        if (signal.aborted) return;
        await build.page(chapter);
        this.#onRead();
        onProgress(++this.done, this.total);
      }
      await build.makeAll();
      // The editor's index.json, if it was gathered early, lacks the later pages.
      this.#files = build.files();
      this.#onRead();
      if (!signal.aborted) await build.search();
    } finally {
      this.#finished.resolve();
    }
  }

  async #page(source: string): Promise<string> {
    const build = this.#build;
    const chapter = build.chapters.find(({ file }) => file === source);
    const html = chapter && await this.#first(() => build.page(chapter));
    this.#onRead();
    if (html) return html;
    throw new ProblemError(...build.problems.about(source));
  }

  /**
   * The build steps that may produce a file other than a chapter's page, the
   * quickest first.
   */
  #makersOf(path: string): (() => unknown)[] {
    const build = this.#build;
    const gather = (): void => {};
    const all = (): Promise<void> => this.#finished.promise;
    const chapter = build.chapters.find((c) => markdownPath(c) === path);
    if (chapter) return [() => this.#first(() => build.page(chapter))];
    if (path.startsWith("unwrapped/data/")) return [gather, all];
    if (path.startsWith(SEARCH_FOLDER)) return [all];
    if (path.startsWith("unwrapped/")) {
      return [
        () => build.pageAssets(),
        () => this.#first(() => build.editorAssets()),
      ];
    }
    if (path.startsWith("snippets/")) return [() => build.snippets(), all];
    return [gather];
  }

  #first<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#build.context.schedule.urgently(work);
    const pause: Promise<unknown> = Promise.allSettled([result])
      .then(() => setTimeout(FOLLOW_UP_MS))
      .then(() => this.#pauses.delete(pause));
    this.#pauses.add(pause);
    return result;
  }

  /** The Markdown file behind a page. `chapters` lacks the files that cannot be read. */
  #sourceOf(path: string): string | undefined {
    const { chapters, context, problems } = this.#build;
    return chapters.find(({ url }) => pagePath(url) === path)?.file ??
      docsFiles(context.root).find((file) =>
        pagePath(chapterUrl(file)) === path && problems.about(file).length > 0
      );
  }
}
