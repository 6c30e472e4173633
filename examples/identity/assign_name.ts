// example: type-error, mistake
function addTax(price: number, rate: number): number {
  return price + price * rate;
}

const wrapper: typeof addTax = (...args) => addTax(...args);
wrapper.name = addTax.name;
