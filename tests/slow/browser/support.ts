// Real Chromium on a real build, served as a static host would serve it.

import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Page,
} from "playwright-core";
import { type HostedSite, hostSite } from "./host.ts";

export type { HostedSite, Page };

/** The site must work at a host's root, and under a path. */
export const BASES = ["/", "/books/unwrapped/"];

export const PHONE: BrowserContextOptions = {
  viewport: { width: 360, height: 740 },
  hasTouch: true,
  isMobile: true,
};

const NO_CHROMIUM =
  "Chromium was not found. Install it with `sudo apt-get install chromium`, or set CHROMIUM to its path.";

/** Generous, as a loaded machine is no reason to fail. */
const PATIENCE_MS = 60_000;

export interface Session {
  site: HostedSite;
  /** Opens a URL of the site, such as "closures/", in a fresh profile. */
  open(url: string, options?: BrowserContextOptions): Promise<Page>;
  /**
   * Console errors, uncaught errors and requests to other origins. Any that are
   * left at the end fail the test, so a test takes out those that it expects.
   */
  faults: string[];
}

export interface TestOptions {
  /** The path that the site is served under. Default: "/". */
  base?: string;
  /** A fixture book's files, to build in the place of the real book. */
  book?: Record<string, string>;
}

const executablePath = findChromium();
let browser: Promise<Browser> | undefined;

Deno.test.afterAll(async () => await (await browser)?.close());

/** A test in Chromium. The tests of one file share their builds and browser. */
export function browserTest(
  name: string,
  test: (session: Session, t: Deno.TestContext) => Promise<void>,
  { base = "/", book }: TestOptions = {},
): void {
  const skipped = !executablePath && Deno.env.get("CI") !== "true";
  const title = base === "/" ? name : `${name}, under ${base}`;
  Deno.test({
    name: skipped ? `${title} (skipped: ${NO_CHROMIUM})` : title,
    ignore: skipped,
    sanitizeOps: false,
    sanitizeResources: false,
    async fn(t): Promise<void> {
      assert(executablePath, NO_CHROMIUM);
      await using site = await hostSite(base, book);
      const running = await (browser ??= chromium.launch({
        executablePath,
        args: ["--disable-gpu", "--disable-quic"],
      }));
      const faults: string[] = [];
      const open: Session["open"] = async (url, options) => {
        const page = await watchedPage(running, site, faults, options);
        await page.goto(new URL(url, site.url).href);
        return page;
      };
      try {
        await test({ site, open, faults }, t);
      } finally {
        await Promise.all(running.contexts().map((context) => context.close()));
      }
      assert.deepEqual(faults, []);
    },
  });
}

/** The same test under each of `BASES`. */
export function browserTests(
  name: string,
  test: Parameters<typeof browserTest>[1],
  { book }: Pick<TestOptions, "book"> = {},
): void {
  for (const base of BASES) browserTest(name, test, { base, book });
}

/**
 * Makes the next request for `pattern` fail. The page is loaded again, as one that
 * is open may send a request before it has heard of the route.
 */
export async function failOnce(page: Page, pattern: string): Promise<void> {
  let count = 0;
  await page.route(
    pattern,
    (route) => count++ ? route.fallback() : route.abort(),
  );
  await page.reload();
}

async function watchedPage(
  browser: Browser,
  site: HostedSite,
  faults: string[],
  options?: BrowserContextOptions,
): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  context.on("weberror", (error) => faults.push(`Uncaught: ${error.error()}`));
  context.on("console", (message) => {
    if (message.type() !== "error") return;
    faults.push(`Console: ${message.text()} (${message.location().url})`);
  });
  context.on("request", (request) => {
    const url = request.url();
    if (/^(blob|data|about):/.test(url) || url.startsWith(site.url)) return;
    faults.push(`Request outside the site: ${url}`);
  });
  return await context.newPage();
}

function findChromium(): string | undefined {
  const named = Deno.env.get("CHROMIUM");
  const names = named
    ? [named]
    : ["chromium-headless-shell", "chromium", "chromium-browser"];
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  return names
    .flatMap((name) =>
      /[/\\]/.test(name) ? name : folders.map((folder) => join(folder, name))
    )
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}
