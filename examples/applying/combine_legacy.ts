// example: legacy
import { tag } from "./tag.ts";

function combine(...stack: MethodDecorator[]): MethodDecorator {
  return (target, key, descriptor) =>
    stack.reduceRight(
      (inner, decorate) => decorate(target, key, inner) ?? inner,
      descriptor,
    );
}

const heading = combine(tag("h1"), tag("em"));

class Page {
  @tag("h1")
  @tag("em")
  stacked(): string {
    return "Sale";
  }

  @heading
  combined(): string {
    return "Sale";
  }
}

console.log(new Page().stacked());
console.log(new Page().combined());
