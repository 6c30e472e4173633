import app from "./app.ts";
import { send } from "./send.ts";

const headers = { authorization: "Bearer demo" };
const body = '{"text":"Buy milk"}';

await send(app.fetch, "POST /notes", { body });
await send(app.fetch, "POST /notes", { headers, body: "{}" });
await send(app.fetch, "POST /notes", { headers, body });
await send(app.fetch, "GET /notes/1");
await send(app.fetch, "GET /notes/2");
