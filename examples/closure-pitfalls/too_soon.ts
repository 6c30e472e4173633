// example: mistake
function loadPrice(callback: (cents: number) => void): void {
  setTimeout(() => callback(250));
}

let price: number | undefined;
loadPrice((cents) => price = cents);
console.log("straight after the call:", price);

console.log("awaited:", await new Promise(loadPrice));
