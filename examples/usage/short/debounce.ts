import { debounce } from "../../recipes/short/debounce.ts";

class SearchBox {
  @debounce(300)
  search(text: string): void {
    console.log(`searching for "${text}"`);
  }
}

const box = new SearchBox();
for (const text of ["t", "te", "tea"]) box.search(text);
