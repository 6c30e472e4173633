import { ensure, runChecks, succeeds, thrown } from "../check.ts";
import { Container, inject } from "./solution.ts";

class Orders {}
class Mailer {}

function define() {
  class Checkout {
    @inject(Orders)
    orders!: Orders;

    @inject(Mailer)
    mailer!: Mailer;
  }
  return Checkout;
}

const KEEP = "The container must be known until the whole object is built. " +
  "After a nested get, put back the container from before it.";

await runChecks({
  "the fields get the container's instances": async () => {
    const container = new Container();
    const checkout = await succeeds(() => container.get(define()), KEEP);
    ensure(
      checkout.orders === container.get(Orders) &&
        checkout.mailer === container.get(Mailer),
      "Call get on the container that is building the object.",
    );
  },
  "two containers share nothing": () => {
    const Checkout = define();
    ensure(
      new Container().get(Checkout).orders !==
        new Container().get(Checkout).orders,
      "A decorator runs once for the class. Look the dependency up for each " +
        "instance, in the function that the decorator returns.",
    );
  },
  "the constructor can use an injected field": () => {
    class Report {
      @inject(Orders)
      orders!: Orders;

      seen: unknown;

      constructor() {
        this.seen = this.orders;
      }
    }
    ensure(
      new Container().get(Report).seen instanceof Orders,
      "Supply the field's initial value. Filling it in after `new` is too late.",
    );
  },
  "new without a container throws, and names the field": async () => {
    const Checkout = define();
    new Container().get(Checkout);
    const error = await thrown(() => new Checkout());
    ensure(error, "Nothing was thrown. Forget the container when get is done.");
    ensure(
      error instanceof Error && /\borders\b/.test(error.message),
      `Throw an Error with context.name in its message. It was: ${error}`,
    );
  },
  "a constructor that throws leaves no container behind": async () => {
    class Broken {
      constructor() {
        throw new Error("No connection");
      }
    }
    await thrown(() => new Container().get(Broken));
    ensure(
      await thrown(() => new (define())()),
      "The container is still set. Put the earlier one back in a `finally`.",
    );
  },
  "a container may be used while another is building": async () => {
    class Plugins {
      own = new Container().get(define());

      @inject(Orders)
      orders!: Orders;
    }
    const container = new Container();
    const plugins = await succeeds(() => container.get(Plugins), KEEP);
    ensure(
      plugins.orders === container.get(Orders) &&
        plugins.own.orders !== plugins.orders,
      "Each object's fields come from the container that builds it. " + KEEP,
    );
  },
});
