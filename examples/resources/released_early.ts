// example: throws, mistake
const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

class Connection {
  #open = true;

  async query(sql: string): Promise<string> {
    await pause();
    if (!this.#open) throw new Error(`Closed during "${sql}".`);
    return `rows for "${sql}"`;
  }

  [Symbol.dispose](): void {
    this.#open = false;
  }
}

async function listOrders(): Promise<string> {
  using connection = new Connection();
  return await connection.query("select orders");
}

function listUsers(): Promise<string> {
  using connection = new Connection();
  return connection.query("select users");
}

console.log(await listOrders());
console.log(await listUsers());
