import { timeout } from "../recipes/short/timeout.ts";

class Reports {
  @timeout(20, { signalAt: 1 })
  download(name: string, signal?: AbortSignal): Promise<string> {
    // Real code would hand the signal on: fetch(url, { signal }).
    return new Promise((resolve, reject) => {
      const transfer = setTimeout(() => resolve(name), 5000);
      signal?.addEventListener("abort", () => {
        clearTimeout(transfer);
        console.log(`stopped the transfer of ${name}`);
        reject(signal.reason);
      });
    });
  }
}

console.log(await new Reports().download("sales.csv").catch(String));
