// example: mistake
let count = 0;

function nextNumber(prefix: string): string {
  count += 1;
  return `${prefix}-${count}`;
}

console.log(nextNumber("INVOICE"));
console.log(nextNumber("REFUND"));
console.log(nextNumber("INVOICE"));
