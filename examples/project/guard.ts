import { build, guard, injectable, route, router } from "./app.ts";
import { send } from "./send.ts";

@injectable()
class Sessions {
  isOpen(token: string | null): Promise<boolean> {
    return Promise.resolve(token === "Bearer demo");
  }
}

const signedIn = guard((request, { sessions }: { sessions: Sessions }) =>
  sessions.isOpen(request.headers.get("authorization"))
);

@injectable(Sessions)
class Notes {
  constructor(readonly sessions: Sessions) {}

  @route("GET", "/drafts")
  @signedIn
  drafts(): Promise<string[]> {
    return Promise.resolve(["Dear Bob"]);
  }

  @signedIn
  @route("GET", "/diary")
  diary(): Promise<string[]> {
    return Promise.resolve(["Dear diary"]);
  }
}

const app = router(build(Notes));
await send(app, "GET /drafts", { headers: { authorization: "Bearer demo" } });
await send(app, "GET /drafts");
await send(app, "GET /diary");
