import { PriceClient } from "./client.ts";
import { priceServer } from "./server.ts";

const server = priceServer();
let role = "buyer";
const client = new PriceClient({
  url: "https://prices.example",
  fetch: (url, options) => server(new Request(url, options)),
  role: () => role,
});

async function ask(title: string, item: string): Promise<void> {
  console.log(`--- ${title}`);
  const start = Date.now();
  await client.price(item).catch((error) =>
    console.log(`caught ${error.name}`)
  );
  if (item === "cake") {
    console.log("waited a second:", Date.now() - start >= 990);
  }
}

await ask("A price", "tea");
await ask("The same price again", "tea");
await ask("A 404", "caviar");
await ask("A 429, with Retry-After: 1", "cake");
await ask("A hang", "jam");
await ask("A 503 that lasts", "milk");
await ask("The fourth 503 in a row", "milk");
await ask("A cached price, while the circuit is open", "tea");
role = "guest";
await ask("A guest asks for the cached price", "tea");
