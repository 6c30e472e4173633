import { runChecks, same, succeeds } from "../check.ts";
import { respond, status } from "./solution.ts";

function defineNotes() {
  return class Notes {
    @status(201)
    create(): object {
      return { id: 1 };
    }

    @status(202)
    archive(): object {
      return {};
    }

    list(): object {
      return [];
    }
  };
}

async function statusOf(controller: object, name: string): Promise<number> {
  return (await respond(controller, name)).status;
}

await runChecks({
  "a marked method answers with its status": async () => {
    const response = await respond(new (defineNotes())(), "archive");
    same(
      [response.status, await response.json()],
      [202, {}],
      "Record the code in `status`, and pass it to Response.json in `respond`.",
    );
  },
  "each method has its own status, and the default is 200": async () => {
    const notes = new (defineNotes())();
    same(
      [await statusOf(notes, "create"), await statusOf(notes, "list")],
      [201, 200],
      "Keep a code for each method's name, and add to those already there.",
    );
  },
  "a class with no decorator answers 200": async () => {
    class Tags {
      list(): object {
        return {};
      }
    }
    const advice = "A class with no decorator has no metadata.";
    const found = await succeeds(() => statusOf(new Tags(), "list"), advice);
    same(found, 200, advice);
  },
  "two classes may use the same method name": async () => {
    const Notes = defineNotes();
    class Jobs {
      @status(202)
      create(): object {
        return {};
      }
    }
    same(
      [
        await statusOf(new Jobs(), "create"),
        await statusOf(new Notes(), "create"),
      ],
      [202, 201],
      "Keep the codes for each class, in its metadata.",
    );
  },
});
