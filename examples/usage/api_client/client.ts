import { authorize } from "../../recipes/short/authorize.ts";
import { cache } from "../../recipes/short/cache.ts";
import { circuitBreaker } from "../../recipes/short/circuit_breaker.ts";
import { log } from "../../recipes/short/log.ts";
import { rateLimit } from "../../recipes/short/rate_limit.ts";
import { retry } from "../../recipes/short/retry.ts";
import { timeout } from "../../recipes/short/timeout.ts";

// #region errors
export class HttpError extends Error {
  override name = "HttpError";
  readonly status: number;
  /** The wait that the server asked for, in milliseconds. */
  readonly retryAfter: number | undefined;

  constructor({ status, headers }: Response) {
    super(`status ${status}`);
    this.status = status;
    // The header holds a number of seconds, or a date.
    const text = headers.get("Retry-After") ?? "";
    const ms = /^\d+$/.test(text)
      ? Number(text) * 1000
      : Date.parse(text) - Date.now();
    this.retryAfter = ms > 0 ? ms : undefined;
  }
}

/** The service is down, hung or out of reach. A 404 or a 429 is an answer. */
function isOutage(error: unknown): boolean {
  if (error instanceof HttpError) return error.status >= 500;
  // fetch rejects with a TypeError when it cannot connect.
  const { name } = error as Error;
  return name === "TimeoutError" || name === "TypeError";
}

function retryAfter(error: unknown): number | undefined {
  return error instanceof HttpError ? error.retryAfter : undefined;
}

function deservesRetry(error: unknown): boolean {
  // A caller would rather have the error than wait for over half a minute.
  if ((retryAfter(error) ?? 0) > 30_000) return false;
  return isOutage(error) ||
    (error instanceof HttpError && error.status === 429);
}
// #endregion

// #region client
export interface Connection {
  url: string;
  fetch: typeof fetch;
  /** The role of the user who is calling now. */
  role(): string;
}

export class PriceClient {
  readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  @authorize(function (this: PriceClient) {
    return this.connection.role() === "buyer";
  })
  @log
  @cache(100, { ttl: 60_000 })
  @retry(3, 50, { when: deservesRetry, retryAfter, jitter: 0.5 })
  @circuitBreaker(4, 30_000, { when: isOutage })
  @rateLimit(10, 1000)
  @timeout(1000, { signalAt: 1 })
  async price(item: string, signal?: AbortSignal): Promise<number> {
    const { url, fetch } = this.connection;
    const address = `${url}/prices?item=${encodeURIComponent(item)}`;
    const response = await fetch(address, { signal: signal ?? null });
    // Read inside the method, so that the timeout covers the body too.
    const body = await response.text();
    if (!response.ok) throw new HttpError(response);
    return JSON.parse(body).price;
  }
}
// #endregion
