import { ensure, runChecks, same, thrown } from "../check.ts";
import { Account } from "./solution.ts";

await runChecks({
  "a withdrawal costs its fee": () => {
    const account = new Account();
    account.withdraw(30);
    same(account.balance, 68, "Keep `@withFee` in the stack, once.");
  },
  "the fee cannot overdraw the account": async () => {
    const account = new Account();
    await thrown(() => account.withdraw(99));
    ensure(
      account.balance === 100,
      `Taking 99 from 100 left ${account.balance}. \`covered\` has to see the amount after the fee is added.`,
    );
  },
  "each request is noted as it was made, refused or not": async () => {
    const account = new Account();
    account.withdraw(30);
    await thrown(() => account.withdraw(500));
    same(
      account.requests,
      [30, 500],
      "`noted` has to see the call before the other two do.",
    );
  },
});
