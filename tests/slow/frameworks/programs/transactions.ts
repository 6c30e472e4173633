// With a folder as its argument, this uses the PostgreSQL server whose socket
// is there. Otherwise it uses sql.js.

import "reflect-metadata";
import { equal, match, rejects } from "node:assert/strict";
import { DataSource } from "typeorm";
import { Account, Bank } from "../../../../examples/context/bank.ts";
import { traced } from "../../../../examples/context/legacy_traced.ts";
import { exporter } from "../../../../examples/context/tracing.ts";
import { transactional } from "../../../../examples/context/transactional.ts";
import { Transactions } from "../../../../examples/context/transactions.ts";
import { open } from "../../../../examples/frameworks/typeorm/open.ts";
import { retry } from "../../../../examples/recipes/short/retry.ts";
import { timeout } from "../../../../examples/recipes/short/timeout.ts";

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

  @retry(3, 0)
  @timeout(20)
  @transactional
  timeoutAbove(work) {
    return work();
  }

  @retry(3, 0)
  @transactional
  @timeout(20)
  timeoutBelow(work) {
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

bankTest("a call that is not awaited has its queries refused", async (bank) => {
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

bankTest("inner calls that are not awaited commit nothing", async (bank) => {
  const [halfway, ended] = [Promise.withResolvers(), Promise.withResolvers()];
  let inner;
  const outer = bank.atomically(() => {
    inner = bank.atomically(async () => {
      await bank.add("Bob", 5);
      halfway.resolve();
      await ended.promise;
      await bank.add("Ada", -5);
    });
    return halfway.promise;
  });
  const outcome = await outer.catch(String);
  ended.resolve();
  await rejects(inner, /The transaction has ended/);
  equal(await bank.balances(), UNCHANGED);
  match(outcome, /not awaited/);
});

bankTest("inner calls may run together, if they are awaited", async (bank) => {
  const payBoth = (amount) =>
    bank.atomically(() =>
      Promise.all(["Bob", "Eve"].map((to) => bank.transfer("Ada", to, amount)))
    );
  await rejects(payBoth(60), /no_overdraft/);
  equal(await bank.balances(), UNCHANGED);
  await payBoth(50);
  equal(await bank.balances(), "Ada 0, Bob 50, Eve 50");
});

bankTest("a method that catches a failed query", async (bank) => {
  const call = bank.atomically(async () => {
    await bank.add("Bob", 5);
    await bank.add("Ada", -500).catch(() => {});
  });
  // The method resolves only if its other queries were committed.
  if (socketFolder) await rejects(call, /current transaction is aborted/);
  else await call;
  const kept = "Ada 100, Bob 5, Eve 0";
  equal(await bank.balances(), socketFolder ? UNCHANGED : kept);
});

bankTest("a savepoint lets a method survive a failed query", async (bank) => {
  await bank.atomically(async () => {
    await bank.add("Bob", 5);
    await bank.transactions.manager.transaction(() => bank.add("Ada", -500))
      .catch(() => {});
    await bank.add("Eve", 5);
  });
  equal(await bank.balances(), "Ada 100, Bob 5, Eve 5");
});

if (socketFolder) {
  bankTest("timeout above: all three attempts commit", async (bank, source) => {
    const mayFinish = Promise.withResolvers();
    const committed = Promise.withResolvers();
    let commits = 0;
    source.subscribers.push({
      afterTransactionCommit: () => ++commits === 3 && committed.resolve(),
    });
    await rejects(
      bank.timeoutAbove(async () => {
        await mayFinish.promise;
        await bank.transfer("Ada", "Bob", 10);
      }),
      /timed out/,
    );
    mayFinish.resolve();
    await committed.promise;
    equal(await bank.balances(), "Ada 70, Bob 30, Eve 0");
  });

  // The second query is sent after ROLLBACK, but before TypeORM has released
  // the connection, so PostgreSQL would commit it at once.
  bankTest("timeout below, in a slow query of a kept manager", async (bank) => {
    const attempts = [];
    async function slowly() {
      const { manager } = bank.transactions;
      await manager.query("SELECT pg_sleep(0.1)");
      await manager.increment(Account, { name: "Bob" }, "balance", 10);
    }
    await rejects(
      bank.timeoutBelow(() => attempts[attempts.length] = slowly()),
      /timed out/,
    );
    await Promise.allSettled(attempts);
    equal(await bank.balances(), UNCHANGED);
  });
}

bankTest("timeout below: no attempt commits", async (bank) => {
  const mayFinish = Promise.withResolvers();
  const attempts = [];
  async function slowly() {
    await bank.add("Bob", 10);
    await mayFinish.promise;
    await bank.add("Ada", -10);
  }
  await rejects(
    bank.timeoutBelow(() => attempts[attempts.length] = slowly()),
    /timed out/,
  );
  mayFinish.resolve();
  equal(attempts.length, 3);
  await Promise.all(attempts.map((attempt) => rejects(attempt, /has ended/)));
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
