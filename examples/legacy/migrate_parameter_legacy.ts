// example: legacy
import "reflect-metadata";

function query(name: string) {
  return (prototype: object, key: string, index: number): void => {
    const names = Reflect.getOwnMetadata("query", prototype, key) ?? [];
    names[index] = name;
    Reflect.defineMetadata("query", names, prototype, key);
  };
}

function queryNames(object: object, key: string): string[] {
  return Reflect.getMetadata("query", object, key) ?? [];
}

class Products {
  search(@query("q") text: string, @query("page") page: string): void {
    console.log(`searching for ${text}, page ${page}`);
  }
}

// A router reads the record, and supplies the arguments.
const products = new Products();
const request = new URLSearchParams("page=2&q=lamp");
const args = queryNames(products, "search").map((name) => request.get(name));
Reflect.apply(products.search, products, args);
