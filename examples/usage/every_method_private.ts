import { everyMethod } from "../recipes/short/every_method.ts";
import { retry } from "../recipes/short/retry.ts";

@everyMethod(retry(3, 100))
class Files {
  async remove(user: string): Promise<string> {
    return await Promise.resolve(this.isOwner(user) ? "removed" : "refused");
  }

  private isOwner(user: string): boolean {
    return user === "ann";
  }
}

const files = new Files();
console.log("ann:", await files.remove("ann"));
console.log("bob:", await files.remove("bob"));
