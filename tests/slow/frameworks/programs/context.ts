import { deepEqual, equal, rejects, throws } from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter } from "node:events";
import { trace } from "@opentelemetry/api";
import { requestId } from "../../../../examples/context/request_id.ts";
import { traced } from "../../../../examples/context/traced.ts";
import { exporter } from "../../../../examples/context/tracing.ts";
import { withFields } from "../../../../examples/exercises/log_fields/solution.ts";
import { cache } from "../../../../examples/recipes/short/cache.ts";
import { cachedProperty } from "../../../../examples/recipes/short/cached_property.ts";
import { debounce } from "../../../../examples/recipes/short/debounce.ts";
import { debounceBy } from "../../../../examples/recipes/short/debounce_by.ts";
import { limitConcurrency } from "../../../../examples/recipes/short/limit_concurrency.ts";
import { once } from "../../../../examples/recipes/short/once.ts";
import { rateLimit } from "../../../../examples/recipes/short/rate_limit.ts";
import { retry } from "../../../../examples/recipes/short/retry.ts";
import { throttle } from "../../../../examples/recipes/short/throttle.ts";

Deno.test("a listener has the context of emit", () => {
  const [events, seen] = [new EventEmitter(), []];
  const note = () => seen.push(requestId.getStore());
  requestId.run("on", () => {
    events.on("sold", note).on("sold", AsyncLocalStorage.bind(note));
  });
  requestId.run("emit", () => events.emit("sold"));
  deepEqual(seen, ["emit", "on"]);
});

Deno.test("debounce and debounceBy have the last caller's context", async () => {
  for (const decorator of [debounce(1), debounceBy(1, () => "draft")]) {
    const saved = Promise.withResolvers();
    class Shop {
      @decorator
      save() {
        saved.resolve(requestId.getStore());
      }
    }
    const shop = new Shop();
    for (const id of ["first", "last"]) requestId.run(id, () => shop.save());
    equal(await saved.promise, "last");
  }
});

Deno.test("throttle's delayed call has the last caller's context", async () => {
  const [seen, delayed] = [[], Promise.withResolvers()];
  class Shop {
    @throttle(1)
    save(id) {
      if (seen.push([id, requestId.getStore()]) === 2) delayed.resolve();
    }
  }
  const shop = new Shop();
  for (const id of ["a", "b", "c"]) requestId.run(id, () => shop.save(id));
  await delayed.promise;
  deepEqual(seen, [["a", "a"], ["c", "c"]]);
});

Deno.test("cache, once and cachedProperty have the first caller's", () => {
  class Shop {
    @cache(100)
    basket() {
      return requestId.getStore();
    }

    @once
    settings() {
      return requestId.getStore();
    }

    @cachedProperty
    get user() {
      return requestId.getStore();
    }
  }
  const shop = new Shop();
  const read = () => [shop.basket(), shop.settings(), shop.user];
  for (const id of ["first", "last"]) {
    deepEqual(requestId.run(id, read), ["first", "first", "first"]);
  }
});

Deno.test("a call that waits in a queue keeps its context", async () => {
  for (const decorator of [limitConcurrency(1), rateLimit(1, 1)]) {
    class Shop {
      @decorator
      load() {
        return Promise.resolve(requestId.getStore());
      }
    }
    const [shop, ids] = [new Shop(), ["a", "b", "c"]];
    const calls = ids.map((id) => requestId.run(id, () => shop.load()));
    deepEqual(await Promise.all(calls), ids);
  }
});

Deno.test("the exercise's answer works with the real storage", async () => {
  const storage = new AsyncLocalStorage();
  class Billing {
    @withFields(storage, { area: "billing" })
    async charge() {
      await Promise.resolve();
      return storage.getStore();
    }
  }
  const charge = (id) => storage.run({ id }, () => new Billing().charge());
  deepEqual(await Promise.all([charge("a"), charge("b")]), [
    { id: "a", area: "billing" },
    { id: "b", area: "billing" },
  ]);
});

Deno.test("traced, with an attribute and on either side of retry", async () => {
  class Payments {
    @traced
    @retry(2, 0)
    whole() {
      trace.getActiveSpan()?.setAttribute("order.id", 7);
      return Promise.reject(new Error("Declined"));
    }

    @retry(2, 0)
    @traced
    attempt() {
      return Promise.reject(new Error("Declined"));
    }
  }
  await rejects(new Payments().whole(), /Declined/);
  await rejects(new Payments().attempt(), /Declined/);
  const spans = exporter.getFinishedSpans();
  deepEqual(spans.map(({ name }) => name), ["whole", "attempt", "attempt"]);
  deepEqual(spans[0].attributes, { "order.id": 7 });
  equal(spans[0].events[0].attributes["exception.message"], "Declined");
});

Deno.test("traced leaves a synchronous method synchronous", () => {
  class Prices {
    @traced
    total(cents) {
      return this.checked(cents) * 2;
    }

    @traced
    checked(cents) {
      if (cents < 0) throw new RangeError("Negative");
      return cents;
    }
  }
  exporter.reset();
  equal(new Prices().total(5), 10);
  throws(() => new Prices().checked(-1), RangeError);
  const [child, parent, failed] = exporter.getFinishedSpans();
  equal(child.parentSpanContext.spanId, parent.spanContext().spanId);
  equal(failed.status.message, "RangeError: Negative");
});

Deno.test("startSpan makes no parent", () => {
  const tracer = trace.getTracer("test");
  tracer.startSpan("outer");
  equal(tracer.startSpan("inner").parentSpanContext, undefined);
});
