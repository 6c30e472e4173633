import { ensure, runChecks, thrown } from "../check.ts";
import { Container, injectable } from "./solution.ts";

@injectable("singleton")
class Orders {}

@injectable("scoped")
class Basket {}

@injectable("scoped", Basket, Orders)
class Checkout {
  constructor(readonly basket: Basket, readonly orders: Orders) {}
}

@injectable("singleton", Basket)
class Till {
  constructor(readonly basket: Basket) {}
}

async function refuses(action: () => unknown, advice: string): Promise<void> {
  const error = await thrown(action);
  ensure(error, `Nothing was thrown. ${advice}`);
  ensure(
    error instanceof Error && error.message.includes("Basket"),
    `Throw an Error that names the scoped class. It was: ${error}`,
  );
}

await runChecks({
  "a singleton is shared by a container and its scopes": () => {
    const app = new Container();
    const first = app.scope().get(Orders);
    ensure(
      first === app.scope().get(Orders) && first === app.get(Orders),
      "Keep a singleton in the root, even when a scope is the first to ask.",
    );
  },
  "two containers share nothing": () => {
    ensure(
      new Container().scope().get(Orders) !== new Container().get(Orders),
      "Keep the singletons in the container, not at the top of the file.",
    );
  },
  "each scope has one instance of a scoped class": () => {
    const app = new Container();
    const [first, second] = [app.scope(), app.scope()];
    const basket = first.get(Basket);
    ensure(basket !== second.get(Basket), "Give each scope a map of its own.");
    ensure(basket === first.get(Basket), "A scope keeps what it has built.");
  },
  "a scoped class can need both kinds": () => {
    const app = new Container();
    const scope = app.scope();
    const { basket, orders } = scope.get(Checkout);
    ensure(
      basket === scope.get(Basket) && orders === app.get(Orders),
      "Resolve a scoped class's dependencies through the same scope.",
    );
  },
  "the container itself refuses a scoped class": () =>
    refuses(
      () => new Container().get(Basket),
      "Outside a scope, there is no request for it to belong to.",
    ),
  "a singleton cannot hold on to a scoped class": () =>
    refuses(
      () => new Container().scope().get(Till),
      "The till would keep the first request's basket for ever. Resolve a " +
        "singleton's dependencies through the root.",
    ),
});
