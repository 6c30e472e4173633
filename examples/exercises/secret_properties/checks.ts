import { runChecks, same } from "../check.ts";
import { secret, secretsOf } from "./solution.ts";

class User {}
class Admin extends User {}
class Owner extends Admin {}

// What a legacy `@secret` on each property compiles to.
secret(User.prototype, "password");
secret(User.prototype, "token");
secret(Admin.prototype, "key");
secret(Owner.prototype, "token");

await runChecks({
  "a class lists its own secrets": () => {
    same(
      secretsOf(new User()),
      ["password", "token"],
      "Keep a list for each prototype, and never add to a parent's.",
    );
  },
  "a subclass lists its ancestors' first": () => {
    const secrets = secretsOf(new Admin());
    same(
      secrets,
      ["password", "token", "key"],
      secrets.includes("password")
        ? "List an ancestor's names before those of its subclass."
        : "Climb with Object.getPrototypeOf.",
    );
  },
  "a name is listed once": () => {
    same(secretsOf(new Owner()), ["password", "token", "key"], "Use a Set.");
  },
});
