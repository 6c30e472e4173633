import { equal, throws } from "node:assert/strict";
import { join } from "node:path";
import { shellWord } from "../../engine/base/shell.ts";
import { loadExample } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import { exerciseCommand, readerCommand } from "../../engine/run/command.ts";
import { FixtureBook } from "../support/book.ts";
import { PROJECT } from "../support/inventory.ts";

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

Deno.test("a book of one's own is told how to get check.ts, and how to check", () => {
  const checks = "examples/exercises/double/checks.ts";
  using book = new FixtureBook({ [checks]: 'import "../check.ts";' });
  throws(() => loadExample(new Root(book.root), checks), ({ message }) => {
    shell(/`(cp .*)`/.exec(message)![1], book.root);
    return true;
  });
  loadExample(new Root(book.root), checks);
  const command = (root) => exerciseCommand(new Root(root), "double");
  equal(command(book.root), "npx --no unwrapped exercise double");
  equal(command(PROJECT), "deno task exercise double");
});
