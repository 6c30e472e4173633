import { once } from "../../recipes/short/once.ts";

class Database {
  @once
  connect(): Promise<string> {
    console.log("connecting");
    return Promise.resolve("ready");
  }
}

const database = new Database();
console.log(await Promise.all([database.connect(), database.connect()]));
