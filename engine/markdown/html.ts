// The attributes of the raw HTML in a chapter.

import { markdownIt } from "../deps/markdown_it.ts";

const { escapeHtml, unescapeAll } = markdownIt().utils;

/** A comment, or a start tag: its name, and its attributes. */
const TAG =
  /<!--[^]*?(?:-->|$)|<([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>/gi;
const RAW_TEXT = /^(script|style|textarea)$/i;
const ATTRIBUTE = /([^\s"'/=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;

const WHOLE = /\S(?:.*\S)?|^$/gs;
/** An address ends at a space, and a size may follow it before the comma. */
const CANDIDATES = /(?<=^\s*|\s,\s*|,\s+|\s[\d.]+[wx],)[^\s,](?:\S*[^\s,])?/g;
const CSS_URL = /(?<=url\(\s*["']?)[^\s"')][^"')]*/g;

/** The attributes that hold addresses, and where in the value those stand. */
const ADDRESSES = new Map([
  ...["href", "xlink:href", "src", "poster", "data", "cite"]
    .map((name) => [name, WHOLE] as const),
  ["srcset", CANDIDATES],
  ["imagesrcset", CANDIDATES],
  ["style", CSS_URL],
]);

interface Attribute {
  name: string;
  /** With its entities decoded. */
  value: string;
  offset: number;
  length: number;
}

/** What a link's `#fragment` can name in the HTML. */
export function anchorsIn(html: string): string[] {
  return attributesIn(html).filter(({ name }) => /^(id|name)$/.test(name))
    .map(({ value }) => value);
}

/** Each address in the HTML, and where its attribute starts. */
export function addressesIn(html: string): { url: string; offset: number }[] {
  return attributesIn(html).flatMap(({ name, value, offset }) => {
    const urls = ADDRESSES.has(name) ? value.match(ADDRESSES.get(name)!) : [];
    return (urls ?? []).map((url) => ({ url, offset }));
  });
}

export function rewriteAddresses(
  html: string,
  rewrite: (url: string) => string,
): string {
  for (const { name, value, offset, length } of attributesIn(html).reverse()) {
    const pattern = ADDRESSES.get(name);
    const changed = pattern
      ? value.replace(pattern, (url) => rewrite(url))
      : value;
    if (changed === value) continue;
    const attribute = `${name}="${escapeHtml(changed)}"`;
    html = html.slice(0, offset) + attribute + html.slice(offset + length);
  }
  return html;
}

function attributesIn(html: string): Attribute[] {
  const found: Attribute[] = [];
  const tags = new RegExp(TAG);
  for (let tag; (tag = tags.exec(html));) {
    const [, element, attributes] = tag;
    if (!element) continue;
    for (const match of attributes.matchAll(ATTRIBUTE)) {
      const value = match[2] ?? match[3] ?? match[4];
      found.push({
        name: match[1].toLowerCase(),
        value: value.replace(/&#?\w+;/g, (entity) => unescapeAll(entity)),
        offset: tag.index + 1 + element.length + match.index,
        length: match[0].length,
      });
    }
    if (RAW_TEXT.test(element)) {
      const end = html.toLowerCase().indexOf(
        `</${element.toLowerCase()}`,
        tags.lastIndex,
      );
      tags.lastIndex = end < 0 ? html.length : end;
    }
  }
  return found;
}
