// example: legacy
function query(name: string) {
  return (_target: object, key: string, index: number): void => {
    console.log(`argument ${index} of ${key} comes from ?${name}`);
  };
}

class Products {
  search(@query("q") text: string, @query("page") page: string): void {
    console.log(`searching for ${text}, page ${page}`);
  }
}

const products = new Products();
products.search("lamp", "1");
products.search("desk", "2");
