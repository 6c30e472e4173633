/** What the server does at each request for an item. The last reply repeats. */
const REPLIES: Record<string, (number | "hang")[]> = {
  tea: [200],
  cake: [429, 200],
  jam: ["hang", 200],
  milk: [503],
};

/** A price service that has bad days. It prints what it does. */
export function priceServer(): (request: Request) => Promise<Response> {
  const seen = new Map<string, number>();

  return (request) => {
    const item = new URL(request.url).searchParams.get("item") ?? "";
    const replies = REPLIES[item] ?? [404];
    const count = seen.get(item) ?? 0;
    seen.set(item, count + 1);

    const status = replies[Math.min(count, replies.length - 1)] ?? 404;
    console.log(`  server: ${status}`);
    if (status === "hang") return hang(request.signal);
    const headers = new Headers(status === 429 ? { "Retry-After": "1" } : {});
    return Promise.resolve(Response.json({ price: 3 }, { status, headers }));
  };
}

function hang(signal: AbortSignal): Promise<never> {
  return new Promise((_resolve, reject) => {
    signal.addEventListener("abort", () => {
      console.log("  server: the client hung up");
      reject(signal.reason);
    });
  });
}
