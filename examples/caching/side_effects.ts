// example: mistake
import { memoize } from "./memoize.ts";

const sendReminder = memoize((customer: string): void => {
  console.log(`reminder sent to ${customer}`);
});

sendReminder("Ada");
sendReminder("Ada");

const permissions = memoize((role: string): string[] => {
  return role === "editor" ? ["read", "write"] : ["read"];
});

permissions("guest").push("delete");
console.log("the next guest may:", permissions("guest").join(", "));
