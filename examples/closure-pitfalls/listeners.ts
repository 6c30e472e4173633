// example: mistake
const button = new EventTarget();
const click = () => button.dispatchEvent(new Event("click"));

class Counter {
  clicks = 0;

  count(): void {
    this.clicks++;
  }
}

const unbound = new Counter();
button.addEventListener("click", unbound.count);

const remade = new Counter();
button.addEventListener("click", () => remade.count());
button.removeEventListener("click", () => remade.count());

const kept = new Counter();
const listener = () => kept.count();
button.addEventListener("click", listener);

click();
button.removeEventListener("click", listener);
click();

console.log("the method itself:   ", unbound.clicks);
console.log("a new arrow function:", remade.clicks);
console.log("the same function:   ", kept.clicks);
