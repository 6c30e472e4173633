// example: throws, differs
class Product {
  accessor stock = 5;
}

console.log(new Product().stock);
