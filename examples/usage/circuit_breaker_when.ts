import { circuitBreaker } from "../recipes/short/circuit_breaker.ts";

class NotFound extends Error {}

class Catalogue {
  @circuitBreaker(2, 30_000, { when: (error) => !(error instanceof NotFound) })
  find(item: string): Promise<string> {
    if (item === "tea") return Promise.resolve("tea: 3 euros");
    if (item === "taa") return Promise.reject(new NotFound("HTTP 404"));
    return Promise.reject(new Error("HTTP 503"));
  }
}

const catalogue = new Catalogue();
for (const item of ["taa", "taa", "tea", "jam", "jam", "tea"]) {
  console.log(await catalogue.find(item).catch(String));
}
