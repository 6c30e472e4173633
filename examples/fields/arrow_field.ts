import { debounce } from "../recipes/debounce.ts";

function debounced(ms: number) {
  return (_: undefined, _context: ClassFieldDecoratorContext) => {
    return <Args extends unknown[]>(arrow: (...args: Args) => void) =>
      debounce(arrow, { ms });
  };
}

class SearchBox {
  constructor(readonly site: string) {}

  @debounced(20)
  onInput = (text: string): void => {
    console.log(`searching the ${this.site} for ${text}`);
  };
}

// Taken off their objects, as event listeners are.
const searchShop = new SearchBox("shop").onInput;
const searchBlog = new SearchBox("blog").onInput;

for (const text of ["l", "la", "lamp"]) searchShop(text);
for (const text of ["d", "desk"]) searchBlog(text);
