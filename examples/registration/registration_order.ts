// example: mistake
type Command = () => string;
const commands = new Map<string | symbol, Command>();
const user = { isAdmin: false };

function command(method: Command, context: ClassMethodDecoratorContext): void {
  commands.set(context.name, method);
}

function adminOnly(method: Command, _: ClassMethodDecoratorContext): Command {
  return () => user.isAdmin ? method() : "refused";
}

class Maintenance {
  @command
  @adminOnly
  static restart(): string {
    return "restarted";
  }

  @adminOnly
  @command
  static wipe(): string {
    return "wiped the database";
  }
}

console.log("restart, from the registry:", commands.get("restart")?.());
console.log("wipe, called directly:     ", Maintenance.wipe());
console.log("wipe, from the registry:   ", commands.get("wipe")?.());
