// What the checks of debounce and throttle decorate.

type Decorator = <This extends object, Args extends unknown[]>(
  method: (this: This, ...args: Args) => void,
  context: ClassMethodDecoratorContext,
) => typeof method;

/** Two editors whose methods share `decorator`, and a list of what has run. */
export function editors(decorator: Decorator) {
  const runs: string[] = [];

  class Editor {
    constructor(readonly file: string) {}

    @decorator
    save(...words: string[]): void {
      // `this` is undefined if the wrapper has lost it.
      runs.push([this?.file ?? "(no this)", ...words].join(" "));
    }

    @decorator
    preview(): void {
      runs.push("preview");
    }
  }

  return { runs, letter: new Editor("letter"), memo: new Editor("memo") };
}
