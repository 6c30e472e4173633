/// <reference lib="dom" />

/** A section that matches a query. */
export interface Hit {
  /** From the site's root. */
  url: string;
  /** HTML that Pagefind has escaped, with `<mark>` round the matches. */
  excerpt: string;
  /** The whole section, as text. */
  content: string;
  meta: { title: string; chapter?: string };
}

export interface Found {
  total: number;
  best: Hit[];
}

interface Pagefind {
  options(options: object): Promise<void>;
  init(): Promise<void>;
  search(
    query: string,
    options?: object,
  ): Promise<{ results: { data(): Promise<Hit> }[] }>;
}

const MOST_HITS = 12;

let loading: Promise<Pagefind> | undefined;
let failures = 0;

/** Pagefind, from the site at `root`. After a failure it is asked for again. */
export function loadPagefind(root: URL): Promise<Pagefind> {
  return loading ??= start(root).catch((error) => {
    loading = undefined;
    failures++;
    throw error;
  });
}

export async function find(root: URL, query: string): Promise<Found> {
  const pagefind = await loadPagefind(root);
  const ranks = await Promise.all(
    ["first", "last"].map((rank) =>
      pagefind.search(query, { filters: { rank } })
    ),
  );
  const results = ranks.flatMap(({ results }) => results);
  const best = await Promise.all(
    results.slice(0, MOST_HITS).map((result) => result.data()),
  );

  // Pagefind shortens a word that it lacks until something matches, and so takes
  // "nestjs" for "nested". In quotes it does not, but then it completes no word.
  const text = best.map(({ content }) => content).join(" ").toLowerCase();
  for (const word of query.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []) {
    const isKnown = text.includes(word) ||
      (await pagefind.search(`"${word}"`)).results.length > 0;
    if (!isKnown) return { total: 0, best: [] };
  }
  return { total: results.length, best };
}

async function start(root: URL): Promise<Pagefind> {
  const basePath = `${root.pathname}pagefind/`;
  // A browser remembers a failed import by its address.
  const url = `${basePath}pagefind.js${failures ? `?${failures}` : ""}`;
  const pagefind: Pagefind = await import(url);
  await pagefind.options({
    basePath,
    baseUrl: root.pathname,
    excerptLength: 26,
    noWorker: true,
  });
  await pagefind.init();
  return pagefind;
}
