import { AsyncLocalStorage } from "node:async_hooks";
import type { DataSource, EntityManager } from "typeorm";

interface Transaction {
  manager: EntityManager;
  /** How many inner calls have started and not finished. */
  running: number;
  /** The errors of inner calls, including those that were caught. */
  errors: unknown[];
  ended?: boolean;
}

export class Transactions {
  private readonly current = new AsyncLocalStorage<Transaction>();

  constructor(private readonly source: DataSource) {}

  /** The manager of the current transaction, or else the ordinary one. */
  get manager(): EntityManager {
    this.beforeQuery();
    return this.current.getStore()?.manager ?? this.source.manager;
  }

  /** Runs `work` in the current transaction, or else in a new one. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    const outer = this.current.getStore();
    if (!outer) return await this.begin(work);
    outer.running++;
    try {
      return await work();
    } catch (error) {
      outer.errors.push(error);
      throw error;
    } finally {
      outer.running--;
    }
  }

  /** TypeORM calls this method of each subscriber before every query. */
  beforeQuery(): void {
    if (this.current.getStore()?.ended) {
      throw new Error("The transaction has ended");
    }
  }

  private begin<Result>(work: () => Promise<Result>): Promise<Result> {
    // Not in the constructor, because `source.initialize` replaces the list.
    const { subscribers } = this.source;
    if (!subscribers.includes(this)) subscribers.push(this);

    return this.source.transaction(async (manager) => {
      const transaction: Transaction = { manager, running: 0, errors: [] };
      let result: Result;
      try {
        result = await this.current.run(transaction, work);
      } finally {
        transaction.ended = true;
      }
      if (transaction.errors.length > 0) throw transaction.errors[0];
      if (transaction.running > 0) throw new Error("A call was not awaited");
      // Throws if PostgreSQL has aborted the transaction. COMMIT would not.
      await manager.query("SELECT 1");
      return result;
    });
  }
}
