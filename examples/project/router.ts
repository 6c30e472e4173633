// example: mistake
import { type Call, route, router } from "./app.ts";
import { send } from "./send.ts";

class Notes {
  private readonly notes = ["Buy milk", "Call Bob"];

  @route("GET", "/notes/:id")
  read({ params }: Call): object {
    return { id: params.id, text: this.notes[Number(params.id) - 1] };
  }

  @route("GET", "/notes/count")
  count(): number {
    return this.notes.length;
  }
}

const app = router(new Notes());
await send(app, "GET /notes/2");
await send(app, "GET /users");
await send(app, "GET /notes/count");
