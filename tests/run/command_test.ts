import { equal } from "node:assert/strict";
import { join } from "node:path";
import { shellWord } from "../../engine/base/shell.ts";
import { loadExample } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import { readerCommand } from "../../engine/run/command.ts";
import { FixtureBook } from "../support/book.ts";

function shell(command, cwd?) {
  const env = { PATH: `${join(Deno.execPath(), "..")}:/usr/bin:/bin` };
  const { stdout } = new Deno.Command("sh", { args: ["-c", command], cwd, env })
    .outputSync();
  return new TextDecoder().decode(stdout);
}

Deno.test("a shell reads any printed word as it was", () => {
  const words = [..."$`\\\"'!*?~#&;|<>(){}[] \t\né"]
    .flatMap((sign) => [`a${sign}b`, `${sign}it's`]);
  equal(
    shell(`printf '%s\\0' ${words.map(shellWord).join(" ")}`),
    words.map((word) => `${word}\0`).join(""),
  );
  equal(shellWord("-a.ts"), "./-a.ts");
});

Deno.test("the printed command runs, whatever its paths hold", () => {
  const path = "my $shop/price$usd.ts";
  using book = new FixtureBook({
    "my $shop/deno.json": '{ "imports": { "rate": "./rate.ts" } }',
    "my $shop/rate.ts": "export default 42;",
    [path]: 'import rate from "rate";\nconsole.log(rate);',
  });
  const command = readerCommand(loadExample(new Root(book.root), path));
  equal(shell(command, book.root), "42\n");
});
