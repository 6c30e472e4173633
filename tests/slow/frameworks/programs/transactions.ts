// With a folder as its argument, this uses the PostgreSQL server whose socket
// is there. Otherwise it uses sql.js.

import "reflect-metadata";
import { equal, rejects } from "node:assert/strict";
import { DataSource } from "typeorm";
import { Account, Bank } from "../../../../examples/context/bank.ts";
import { traced } from "../../../../examples/context/legacy_traced.ts";
import { exporter } from "../../../../examples/context/tracing.ts";
import { transactional } from "../../../../examples/context/transactional.ts";
import { Transactions } from "../../../../examples/context/transactions.ts";
import { open } from "../../../../examples/frameworks/typeorm/open.ts";
import { retry } from "../../../../examples/recipes/short/retry.ts";

const [socketFolder] = Deno.args;
const UNCHANGED = "Ada 100, Bob 0, Eve 0";

async function connect() {
  if (!socketFolder) return open(Account);
  return new DataSource({
    type: "postgres",
    driver: (await import("pg")).default,
    host: socketFolder,
    port: 5432,
    username: "postgres",
    entities: [Account],
    dropSchema: true,
    synchronize: true,
  }).initialize();
}

class Teller extends Bank {
  @transactional
  atomically(work) {
    return work();
  }

  @retry(2, 0)
  @transactional
  retried(work) {
    return work();
  }
}

function bankTest(name, fn) {
  Deno.test(name, async () => {
    const source = await connect();
    try {
      await source.manager.insert(Account, [
        { name: "Ada", balance: 100 },
        { name: "Bob", balance: 0 },
        { name: "Eve", balance: 0 },
      ]);
      await fn(new Teller(new Transactions(source)), source);
    } finally {
      await source.destroy();
    }
  });
}

bankTest(
  "an outer failure undoes an inner call that succeeded",
  async (bank) => {
    await rejects(bank.payAll("Ada", ["Bob", "Eve"], 60), /no_overdraft/);
    equal(await bank.balances(), UNCHANGED);
    await bank.payAll("Ada", ["Bob", "Eve"], 50);
    equal(await bank.balances(), "Ada 0, Bob 50, Eve 50");
  },
);

bankTest("catching an inner call's error commits nothing", async (bank) => {
  await rejects(
    bank.atomically(() => bank.transfer("Ada", "Bob", 500).catch(() => {})),
    /no_overdraft/,
  );
  equal(await bank.balances(), UNCHANGED);
});

bankTest("a call that is not awaited is refused the manager", async (bank) => {
  const ended = Promise.withResolvers();
  let late;
  await bank.atomically(() => {
    late = ended.promise.then(() => bank.transfer("Ada", "Bob", 1));
    return Promise.resolve();
  });
  ended.resolve();
  await rejects(late, /The transaction has ended/);
  equal(await bank.balances(), UNCHANGED);
});

function failsOnce(bank) {
  let attempts = 0;
  return async () => {
    await bank.add("Bob", 5);
    if (++attempts === 1) throw new Error("Busy");
  };
}

bankTest(
  "retry on top has a new transaction for each attempt",
  async (bank) => {
    await bank.retried(failsOnce(bank));
    equal(await bank.balances(), "Ada 100, Bob 5, Eve 0");
  },
);

bankTest("retry inside a transaction cannot save it", async (bank) => {
  await rejects(bank.atomically(() => bank.retried(failsOnce(bank))), /Busy/);
  equal(await bank.balances(), UNCHANGED);
});

for (const isFromManager of [true, false]) {
  const name = isFromManager ? "the manager's" : "the data source's";
  bankTest(`${name} repository, in a rollback`, async (bank, source) => {
    await rejects(
      bank.atomically(async () => {
        await (isFromManager ? bank.transactions.manager : source)
          .getRepository(Account).increment({ name: "Bob" }, "balance", 5);
        throw new Error("Refused");
      }),
      /Refused/,
    );
    const escapes = socketFolder && !isFromManager;
    equal(await bank.balances(), escapes ? "Ada 100, Bob 5, Eve 0" : UNCHANGED);
  });
}

bankTest("a call that succeeds while another is failing", async (bank) => {
  const [started, mayFail] = [Promise.withResolvers(), Promise.withResolvers()];
  const failing = bank.atomically(async () => {
    await bank.add("Eve", 5);
    started.resolve();
    await mayFail.promise;
    throw new Error("Refused");
  });
  await started.promise;
  await bank.transfer("Ada", "Bob", 30);
  mayFail.resolve();
  await rejects(failing, /Refused/);
  // On one connection, the other call's rollback takes the transfer with it.
  const kept = "Ada 70, Bob 30, Eve 0";
  equal(await bank.balances(), socketFolder ? kept : UNCHANGED);
});

bankTest("with traced, the name and the metadata are kept", async (bank) => {
  const guard = (_target, _key, { value }) =>
    Reflect.defineMetadata("guard", "admin", value);
  class Routes extends Bank {
    @traced
    @transactional
    @guard
    pay(amount) {
      return this.report(amount);
    }

    @traced
    async report(amount) {
      await this.add("Bob", amount);
      return this.balances();
    }
  }
  const routes = new Routes(bank.transactions);
  equal(Reflect.getMetadata("guard", routes.pay), "admin");
  equal(routes.pay.name, "pay");
  equal(await routes.pay(5), "Ada 100, Bob 5, Eve 0");
  const [child, parent] = exporter.getFinishedSpans();
  equal(`${parent.name} > ${child.name}`, "pay > report");
  equal(child.parentSpanContext.spanId, parent.spanContext().spanId);
});
