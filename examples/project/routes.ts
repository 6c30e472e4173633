import { type Call, route, routes } from "./app.ts";

class Notes {
  @route("GET", "/notes")
  list(): string[] {
    return ["Buy milk"];
  }

  @route("GET", "/notes/:id")
  read({ params }: Call): string {
    return `Note ${params.id}`;
  }
}

for (const { verb, path, name } of routes.read(Notes)) {
  console.log(`${verb} ${path} is handled by ${name}`);
}
