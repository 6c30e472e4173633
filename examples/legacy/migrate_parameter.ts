import { MemberList } from "../fields/member_list.ts";

// A MemberList files its entries under context.metadata.
const queries = new MemberList<[string | symbol, string[]]>();

function query(...names: string[]) {
  return (_method: unknown, context: ClassMethodDecoratorContext): void => {
    queries.add(context, [context.name, names]);
  };
}

function queryNames(object: object, key: string): string[] {
  return new Map(queries.of(object)).get(key) ?? [];
}

class Products {
  @query("q", "page")
  search(text: string, page: string): void {
    console.log(`searching for ${text}, page ${page}`);
  }
}

// A router reads the record, and supplies the arguments.
const products = new Products();
const request = new URLSearchParams("page=2&q=lamp");
const args = queryNames(products, "search").map((name) => request.get(name));
Reflect.apply(products.search, products, args);
