// example: legacy, mistake
import { open } from "../frameworks/typeorm/open.ts";
import { retry } from "../recipes/short/retry.ts";
import { timeout } from "../recipes/short/timeout.ts";
import { Account, Bank } from "./bank.ts";
import { transactional } from "./transactional.ts";
import { Transactions } from "./transactions.ts";

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

// #region order
class SlowBank extends Bank {
  @retry(3, 30)
  @timeout(5)
  @transactional
  async timeoutAbove(): Promise<void> {
    await sleep(20);
    await this.transfer("Ada", "Bob", 10);
  }

  @retry(3, 30)
  @transactional
  @timeout(5)
  async timeoutBelow(): Promise<void> {
    await sleep(20);
    await this.transfer("Ada", "Bob", 10);
  }
}

for (const method of ["timeoutAbove", "timeoutBelow"] as const) {
  const bank = await openBank(); // Ada has 100, and Bob has 0.
  await bank[method]().catch((error) => console.log(error.message));
  await sleep(30);
  console.log(" ", await bank.balances());
}
// #endregion

async function openBank(): Promise<SlowBank> {
  const source = await open(Account);
  await source.manager.insert(Account, [
    { name: "Ada", balance: 100 },
    { name: "Bob", balance: 0 },
  ]);
  return new SlowBank(new Transactions(source));
}
