/** Polls until `look` gives something, and gives that. */
export async function eventually<T>(
  what: string,
  look: () => T | Promise<T>,
  patienceMs = 60_000,
): Promise<NonNullable<T>> {
  for (const end = Date.now() + patienceMs; Date.now() < end;) {
    const found = await look();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** The ids of the processes whose command line holds all of `texts`. */
export function processesWith(...texts: string[]): number[] {
  const { stdout } = new Deno.Command("ps", {
    args: ["-axww", "-o", "pid=,args="],
  })
    .outputSync();
  return new TextDecoder().decode(stdout).split("\n")
    .filter((line) => texts.every((text) => line.includes(text))).map((line) =>
      parseInt(line)
    );
}

/** A process that goes on until the end of an `await using` block. */
export class Service implements AsyncDisposable {
  /** All that it has printed so far, on either stream. */
  log = "";
  readonly #child: Deno.ChildProcess;
  readonly #ended: Promise<unknown>;

  constructor(child: Deno.ChildProcess) {
    this.#child = child;
    this.#ended = Promise.all([
      child.status,
      ...[child.stdout, child.stderr].map(async (stream) => {
        for await (const text of stream.pipeThrough(new TextDecoderStream())) {
          this.log += text;
        }
      }),
    ]);
  }

  async printed(pattern: RegExp): Promise<RegExpExecArray> {
    try {
      return await eventually(String(pattern), () => pattern.exec(this.log));
    } catch (error) {
      throw new Error(`${(error as Error).message} It printed:\n${this.log}`);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#child.kill("SIGINT");
    await this.#ended;
  }
}
