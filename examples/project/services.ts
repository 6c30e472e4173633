import { build, injectable, route, router } from "./app.ts";
import { send } from "./send.ts";

@injectable()
class Store {
  notes: string[] = [];
}

@injectable(Store)
class Notes {
  constructor(private readonly store: Store) {}

  @route("GET", "/notes")
  list(): string[] {
    return this.store.notes;
  }
}

await send(router(build(Notes)), "GET /notes");

const substitutes = new Map([[Store, { notes: ["A note for the test"] }]]);
await send(router(build(Notes, substitutes)), "GET /notes");
