// example: throws, mistake
const hooks: (() => void)[] = [];

function atExit(method: () => void, context: ClassMethodDecoratorContext) {
  console.log(`registering ${String(context.name)}`);
  hooks.push(method);
}

class Editor {
  constructor(readonly file: string) {}

  @atExit
  save(): void {
    console.log(`saving ${this.file}`);
  }
}

console.log("opening two editors");
new Editor("notes.md");
new Editor("todo.md");

for (const hook of hooks) hook();
