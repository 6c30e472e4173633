import { body, type Call, route, router, rule } from "./app.ts";
import { send } from "./send.ts";

class NewNote {
  @rule((text) => typeof text === "string" && text !== "", "be some text")
  text!: string;

  approved = false;
}

class Notes {
  @route("POST", "/notes")
  @body(NewNote)
  create({ body }: Call<NewNote>): Promise<NewNote> {
    return Promise.resolve(body);
  }
}

const app = router(new Notes());
await send(app, "POST /notes", { body: '{"text":"Hi","approved":true}' });
await send(app, "POST /notes", { body: '{"text":7}' });
await send(app, "POST /notes", { body: "text=Hi" });
