/// <reference lib="dom" />

// What the playground has that a figure does not: its texts, and its switch.

import { blankTarget, type EditTarget } from "./edit_target.ts";
import { setFragment } from "./share.ts";

const STANDARD = `// Edit this, then press Run.

function logged<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext<This>,
) {
  const name = String(context.name);
  return function (this: This, ...args: Args): Result {
    console.log(\`\${name}(\${args.join(", ")})\`);
    return method.apply(this, args);
  };
}

class Shop {
  @logged
  price(item: string, count: number): number {
    return item.length * count;
  }
}

const shop = new Shop();
console.log(shop.price("tea", 2));
`;

const LEGACY = `// Edit this, then press Run.

import "reflect-metadata";

function signature(prototype: object, key: string): void {
  const read = (name: string) => Reflect.getMetadata(name, prototype, key);
  const parameters: Function[] = read("design:paramtypes");
  const result: Function = read("design:returntype");
  const names = parameters.map((type) => type.name).join(", ");
  console.log(\`\${key}(\${names}): \${result.name}\`);
}

class Shop {
  @signature
  price(item: string, count: number): number {
    return item.length * count;
  }
}

const shop = new Shop();
console.log(shop.price("tea", 2));
`;

export function playgroundTarget(legacy: boolean): EditTarget {
  // As deep as an example, so that `../recipes/` leads to the recipes.
  const blank = blankTarget("playground/playground.ts", legacy);
  return {
    ...blank,
    name: "playground.ts",
    original: legacy ? LEGACY : STANDARD,
    reflects: legacy,
    slot: "playground",
    address: { ...blank.address, edit: "playground.ts" },
  };
}

/** The choice between standard and legacy decorators. */
export class DecoratorSwitch {
  readonly #standard: HTMLInputElement;
  readonly #legacy: HTMLInputElement;

  /** `onChange` is for the reader's choices only. */
  constructor(figure: HTMLElement, onChange: () => void) {
    [this.#standard, this.#legacy] = figure.querySelectorAll<HTMLInputElement>(
      "[name=decorators]",
    );
    for (const input of [this.#standard, this.#legacy]) {
      input.onchange = onChange;
      input.disabled = false;
    }
  }

  set legacy(legacy: boolean) {
    (legacy ? this.#legacy : this.#standard).checked = true;
  }

  /**
   * Selects legacy decorators for `#legacy`, and removes that fragment, so that
   * a reload keeps the reader's later choice.
   */
  followAddress(): void {
    if (location.hash !== "#legacy") return;
    setFragment("");
    this.#legacy.click();
  }
}
