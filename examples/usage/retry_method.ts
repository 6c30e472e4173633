import { retry } from "../recipes/short/retry.ts";

class HttpError extends Error {
  response: Response;

  constructor(response: Response) {
    super(`HTTP ${response.status}`);
    this.response = response;
  }
}

function isTransient(error: unknown): boolean {
  if (!(error instanceof HttpError)) return false;
  return error.response.status === 429 || error.response.status >= 500;
}

function retryAfter(error: unknown): number | undefined {
  const header = (error as HttpError).response.headers.get("Retry-After");
  if (header === null) return undefined;
  // The header holds a number of seconds, or a date.
  const ms = /^\d+$/.test(header)
    ? Number(header) * 1000
    : Date.parse(header) - Date.now();
  console.log(`the server asks for ${ms} ms`);
  return ms;
}

class Api {
  #replies: ResponseInit[] = [
    { status: 503 },
    { status: 429, headers: { "Retry-After": "1" } },
    { status: 404 },
  ];

  @retry(5, 10, { when: isTransient, retryAfter, jitter: 0.5 })
  async get(path: string): Promise<string> {
    const response = new Response("prices", this.#replies.shift());
    console.log(`GET ${path}: ${response.status}`);
    if (!response.ok) throw new HttpError(response);
    return await response.text();
  }
}

console.log(await new Api().get("/prices").catch(String));
