import { log, type LogEntry } from "../recipes/short/log.ts";

// Names what may be logged, so that a new parameter stays out by default.
function write({ name, args: [user], outcome }: LogEntry): void {
  console.log(JSON.stringify({ name, user, outcome }));
}

class Sessions {
  @log({ write })
  signIn(user: string, password: string): Promise<string> {
    if (password !== "tea42") return Promise.reject(new Error("no entry"));
    return Promise.resolve(`session token of ${user}`);
  }
}

const sessions = new Sessions();
await sessions.signIn("ada", "tea42");
await sessions.signIn("eve", "guess").catch(() => {});
