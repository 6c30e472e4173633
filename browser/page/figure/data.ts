/// <reference lib="dom" />

import type { ListingData } from "../../../engine/figure/figure.ts";

const requests = new Map<string, Promise<ListingData>>();

/** The data of the listing around `inside`. A failed request is made again. */
export function listingData(inside: Element): Promise<ListingData> {
  const url = inside.closest<HTMLElement>("[data-listing]")!.dataset.listing!;
  let request = requests.get(url);
  if (!request) {
    request = fetch(url).then((response) => response.json());
    request.catch(() => requests.delete(url));
    requests.set(url, request);
  }
  return request;
}
