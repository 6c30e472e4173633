// example: legacy, mistake
// deno-lint-ignore no-explicit-any
function route(target: object, _key: string): any {
  return target;
}

class Orders {
  @route
  list(): string {
    return "all orders";
  }

  get(): string {
    console.log("get() ran");
    return "one order";
  }
}

console.log("orders.list is", new Orders().list);
