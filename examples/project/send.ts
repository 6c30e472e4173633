import type { App } from "./app.ts";

/** Calls the app with a request such as "GET /notes", and prints the outcome. */
export async function send(
  app: App,
  line: string,
  init: RequestInit = {},
): Promise<void> {
  const [method, path] = line.split(" ");
  const request = new Request(`http://localhost${path}`, { method, ...init });
  const outcome = await app(request).then(
    async (response) => `${response.status} ${await response.text()}`,
    (error) => `throws "${error.message}"`,
  );
  console.log(`${line}: ${outcome}`);
}
