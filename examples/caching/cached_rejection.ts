// example: throws, mistake
import { memoize } from "./memoize.ts";

let online = false;

const loadUser = memoize((id: number): Promise<string> => {
  console.log(`requesting user ${id}`);
  return online
    ? Promise.resolve("Ada")
    : Promise.reject(new Error("The network is down."));
});

await loadUser(7).catch(() => console.log("failed, as expected"));

online = true;
console.log("the network is back");
console.log(await loadUser(7));
