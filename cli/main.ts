// The entry of every standalone command. Each is loaded only when asked for.

import "./lifetime.ts";
import { ProblemError } from "../engine/base/problem.ts";
import { chooseFrom } from "../engine/base/suggest.ts";
import { errorText } from "./report.ts";

interface Command {
  run(args: string[]): Promise<void>;
}

const COMMANDS = ["init", "build", "serve", "add", "exercise", "portability"];

const USAGE = `Usage: unwrapped <command> [options]

  init [DIR]                  Start a book: a chapter, an example and its record
  build                       Run the examples and write the site
  serve [--port N]            Build, serve on loopback, and rebuild on change
  add NAME... [--to DIR]      Copy recipes into a project; --force overwrites
  exercise NAME [FILE]        Check your attempt at an exercise
  portability [--root DIR]    Compare the examples under tsc, esbuild and Babel

Options of add:
  --imports ts|js|none        The ending of imports (what the project compiles)
  --short                     Copy the short form of each recipe

Options of build:
  --check                     Also compare each output with its .out record
  --update                    Also write those records

Options of build and serve:
  --root DIR                  The folder with docs/ and examples/
  --dest DIR                  Where to write the site (for build, _site)
  --location URL              The address the site will be published at
  --repository URL            The repository that the site links to
  --timeout SECONDS           The time limit for each example (10)
  --no-cache                  Run every example again, and leave _cache/ alone`;

async function main([name, ...args]: string[]): Promise<void> {
  if (!name || [name, ...args].some((arg) => /^(-h|--help)$/.test(arg))) {
    return console.log(USAGE);
  }
  if (!COMMANDS.includes(name)) {
    throw new ProblemError({
      message: `Unknown command "${name}".`,
      remedy: chooseFrom(name, COMMANDS),
    });
  }
  // A computed address, or Deno would fetch the packages of every command.
  const command: Command = await import(import.meta.resolve(`./${name}.ts`));
  await command.run(args);
}

try {
  await main(Deno.args);
} catch (error) {
  console.error(errorText(error));
  Deno.exit(1);
}
Deno.exit();
