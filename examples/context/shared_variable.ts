// example: mistake
let requestId = "";

function log(message: string): void {
  console.log(`[${requestId}] ${message}`);
}

async function order(item: string): Promise<void> {
  log(`looking for ${item}`);
  await new Promise((resolve) => setTimeout(resolve));
  log(`sold ${item}`);
}

function handle(id: string, item: string): Promise<void> {
  requestId = id;
  return order(item);
}

await Promise.all([handle("r1", "tea"), handle("r2", "jam")]);
