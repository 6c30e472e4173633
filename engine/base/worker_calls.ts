/** A Worker receives an array of these, and posts one `Reply` for each. */
export type Call<Question> = Question & { id: number };

export type Reply<Answer = unknown> =
  & { id: number }
  & ({ answer: Answer } | { error: string });

export interface WorkerCallsOptions {
  /** Makes the calls' error message from that of the Worker's error event. */
  describeCrash(message: string): string;
  /** How long the Worker may be idle before it is terminated. Default: for ever. */
  idleMs?: number;
}

/**
 * Calls into a Worker, which starts at the first call, and again after a crash
 * or `terminate`. Calls that are made together reach the Worker as one array.
 */
export class WorkerCalls<Question, Answer> {
  /** Whether the Worker that is running now has given an answer. */
  hasAnswered = false;
  #worker: Worker | undefined;
  #batch: Call<Question>[] = [];
  #lastId = 0;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #waiting = new Map<number, PromiseWithResolvers<Answer>>();
  readonly #url: URL;
  readonly #options: WorkerCallsOptions;

  constructor(url: URL, options: WorkerCallsOptions) {
    this.#url = url;
    this.#options = options;
  }

  call(question: Question): Promise<Answer> {
    clearTimeout(this.#idleTimer);
    const reply = Promise.withResolvers<Answer>();
    this.#waiting.set(++this.#lastId, reply);
    if (this.#batch.length === 0) queueMicrotask(() => this.#send());
    this.#batch.push({ ...question, id: this.#lastId });
    return reply.promise;
  }

  /** Stops the Worker, even in an endless loop, and rejects every unanswered call. */
  terminate(message = "The worker was terminated."): void {
    clearTimeout(this.#idleTimer);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#batch = [];
    this.hasAnswered = false;
    for (const { reject } of this.#waiting.values()) reject(new Error(message));
    this.#waiting.clear();
  }

  #send(): void {
    if (this.#batch.length === 0) return;
    (this.#worker ??= this.#start()).postMessage(this.#batch.splice(0));
  }

  #start(): Worker {
    const { describeCrash, idleMs } = this.#options;
    const worker = new Worker(this.#url, { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply<Answer>>): void => {
      const reply = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if (idleMs !== undefined && this.#waiting.size === 0) {
        this.#idleTimer = setTimeout(() => this.terminate(), idleMs);
      }
      if ("error" in data) return reply?.reject(new Error(data.error));
      this.hasAnswered = true;
      reply?.resolve(data.answer);
    };
    worker.onerror = (event: ErrorEvent): void => {
      event.preventDefault();
      this.terminate(describeCrash(event.message));
    };
    return worker;
  }
}
