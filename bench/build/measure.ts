import { setTimeout as sleep } from "node:timers/promises";

const SAMPLE_MS = 100;

/** A program, its arguments, and the folder to run it in. */
export interface Job {
  command: string;
  args: string[];
  cwd: string;
  env?: Record<string, string>;
}

function start({ command, args, cwd, env }: Job): Deno.ChildProcess {
  return new Deno.Command(command, {
    args,
    cwd,
    env: { NO_COLOR: "1", ...env },
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** Seconds from starting a job until it has ended. */
export async function seconds(job: Job): Promise<number> {
  const startedAt = performance.now();
  await succeed(start(job));
  return (performance.now() - startedAt) / 1000;
}

/**
 * The most resident memory that a job and its children hold at once, in MiB.
 * Sampling takes CPU time, so this is never the run that is timed.
 */
export async function peakMiB(job: Job): Promise<number> {
  const child = start(job);
  let peak = 0;
  const timer = setInterval(
    () => peak = Math.max(peak, treeKiB(child.pid)),
    SAMPLE_MS,
  );
  await succeed(child).finally(() => clearInterval(timer));
  return peak / 1024;
}

/** Seconds from starting a server until `isReady`, given the address it printed. */
export async function secondsUntil(
  job: Job,
  isReady: (url: string) => Promise<boolean>,
): Promise<number> {
  const startedAt = performance.now();
  await using server = new Server(job);
  const [url] = await server.printed(/http:\/\/\S+\//);
  while (!await isReady(url)) await sleep(20);
  return (performance.now() - startedAt) / 1000;
}

/** A job that goes on until the end of an `await using` block. */
export class Server implements AsyncDisposable {
  readonly #child: Deno.ChildProcess;
  readonly #output: ReadableStreamDefaultReader<string>;

  constructor(job: Job) {
    this.#child = start(job);
    this.#output = this.#child.stdout.pipeThrough(new TextDecoderStream())
      .getReader();
  }

  /** The next thing like `pattern` that it prints. */
  async printed(pattern: RegExp): Promise<RegExpExecArray> {
    while (true) {
      const { value } = await this.#output.read();
      if (value === undefined) {
        throw new Error(await new Response(this.#child.stderr).text());
      }
      const match = pattern.exec(value);
      if (match) return match;
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#child.kill("SIGINT");
    await this.#child.status;
  }
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

async function succeed(child: Deno.ChildProcess): Promise<void> {
  const { success, stderr } = await child.output();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
}

function treeKiB(root: number): number {
  const { stdout } = new Deno.Command("ps", {
    args: ["-axww", "-o", "pid=,ppid=,rss=,args="],
  }).outputSync();
  const rows = new TextDecoder().decode(stdout).trim().split("\n").map(
    (line) => {
      const [id, parent, rss, ...args] = line.trim().split(/\s+/);
      return { id: +id, parent: +parent, rss: +rss, command: args.join(" ") };
    },
  );
  // Until a child has started its own program, it reports its parent's memory.
  const sum = (process: typeof rows[number]): number =>
    rows.filter(({ parent, command }) =>
      parent === process.id && command !== process.command
    )
      .reduce((total, child) => total + sum(child), process.rss);
  const top = rows.find(({ id }) => id === root);
  return top ? sum(top) : 0;
}
