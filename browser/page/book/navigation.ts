/// <reference lib="dom" />

import { around } from "../../dom.ts";

/** A section is the current one once its heading is this far up the window. */
const READING_LINE = 0.3;

export function enableNavigation(): void {
  const sidebar = document.querySelector<HTMLElement>(".sidebar")!;
  const revealPage = (): void => {
    const link = sidebar.querySelector<HTMLElement>("[aria-current=page]");
    if (link) reveal(link);
  };
  revealPage();
  sidebar.addEventListener("toggle", revealPage);
  sidebar.addEventListener("click", (event) => {
    if (around(event, "a")) sidebar.togglePopover(false);
  });
  document.querySelectorAll(".headings").forEach(followReader);
}

/** Marks the section being read in a list of the page's headings. */
function followReader(list: Element): void {
  const entries = [...list.querySelectorAll("a")].map((link) => ({
    link,
    heading: document.getElementById(link.getAttribute("href")!.slice(1))!,
  }));
  const mark = (): void => {
    // The last headings of a page may never get as far as the line.
    const left = document.documentElement.scrollHeight - innerHeight - scrollY;
    const line = innerHeight * (left < 2 && scrollY > 0 ? 1 : READING_LINE);
    const current = entries.findLast(({ heading }) =>
      heading.getBoundingClientRect().top < line
    );
    // Only on a change, so that the reader can still scroll the list by hand.
    if (current && !current.link.ariaCurrent) reveal(current.link);
    for (const { link } of entries) {
      link.ariaCurrent = link === current?.link ? "location" : null;
    }
  };
  mark();
  addEventListener("scroll", mark);
}

/** Scrolls a long list, and never the page, to a link that is near its edge. */
function reveal(link: HTMLElement): void {
  const list = link.closest("nav")!;
  const middle = link.offsetTop - list.clientHeight / 2;
  const away = Math.abs(middle - list.scrollTop) > list.clientHeight * 0.35;
  if (link.offsetParent && away) list.scrollTop = middle;
}
