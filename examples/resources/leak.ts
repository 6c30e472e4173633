// example: throws, mistake
let free = 1;

function connect(): { close(): void } {
  if (free === 0) throw new Error("No connections left.");
  free--;
  return { close: () => free++ };
}

function saveOrder(quantity: number): void {
  const connection = connect();
  if (quantity < 1) return console.log("rejected an empty order");
  console.log(`saved an order for ${quantity}`);
  connection.close();
}

saveOrder(2);
saveOrder(0);
saveOrder(5);
