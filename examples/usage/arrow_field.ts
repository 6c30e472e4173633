import { debounce, flush } from "../recipes/debounce.ts";

class SearchBox {
  shop = "the tea shop";

  @debounce({ ms: 300 })
  onInput = (text: string): void => {
    console.log(`searching ${this.shop} for ${text}`);
  };
}

const { onInput } = new SearchBox();
onInput("as");
onInput("assam");
flush(onInput);
