// example: mistake
import { action, autorun, observable } from "mobx";
import { debounce } from "../../recipes/debounce.ts";

class Search {
  @observable
  accessor text = "";

  @observable
  accessor page = 4;

  @debounce({ ms: 10 })
  @action
  debounceOnTop(text: string): void {
    this.text = text;
    this.page = 1;
  }

  @action
  @debounce({ ms: 10 })
  actionOnTop(text: string): void {
    this.text = text;
    this.page = 1;
  }
}

for (const method of ["debounceOnTop", "actionOnTop"] as const) {
  console.log(method);
  const search = new Search();
  autorun(() => console.log(`  fetch "${search.text}", page ${search.page}`));
  search[method]("te");
  search[method]("tea");
  await new Promise((resolve) => setTimeout(resolve, 10));
}
