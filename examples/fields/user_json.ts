import { omit, rename, serialize } from "./serialize.ts";

class User {
  id = 7;

  @rename("display_name")
  accessor displayName = "Ada";

  @omit
  passwordHash = "c2VjcmV0";

  toJSON(): object {
    return serialize(this);
  }
}

const ada = new User();
console.log("user:  ", JSON.stringify(ada));
console.log("nested:", JSON.stringify({ members: [ada] }));
console.log("spread:", JSON.stringify({ ...ada, online: true }));
