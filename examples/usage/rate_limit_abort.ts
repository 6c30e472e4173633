import { rateLimit } from "../recipes/short/rate_limit.ts";

class Geocoder {
  @rateLimit(1, 60_000)
  locate(address: string, _signal?: AbortSignal): Promise<void> {
    console.log("sent", address);
    return Promise.resolve();
  }
}

const geocoder = new Geocoder();
await geocoder.locate("1 High Street");

const leaving = new AbortController();
const waiting = geocoder.locate("2 Mill Lane", leaving.signal);
leaving.abort("the user left the page");
console.log(await waiting.catch(String));
