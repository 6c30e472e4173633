import { catchErrors, HttpError, route, router } from "./app.ts";
import { send } from "./send.ts";

class Notes {
  @route("GET", "/notes/:id")
  read(): never {
    throw new HttpError(404, "No such note");
  }

  @route("GET", "/notes")
  list(): never {
    throw new Error("Wrong password for the database user ada");
  }
}

const app = catchErrors(router(new Notes()));
await send(app, "GET /notes/9");
await send(app, "GET /notes");
