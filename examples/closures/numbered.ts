class Shop {
  @numbered
  invoice(): string {
    return "invoice";
  }

  @numbered
  refund(): string {
    return "refund";
  }
}

const shop = new Shop();
console.log(shop.invoice());
console.log(shop.refund());
console.log(shop.invoice());

function numbered(method: () => string): () => string {
  let count = 0;
  return function (this: unknown) {
    count++;
    return `${method.call(this)} ${count}`;
  };
}
