// example: legacy
const registry = new Map<string, object>();

function element(Class: { name: string; tag: string }): void {
  console.log(`in the decorator of ${Class.name}, the tag is ${Class.tag}`);
  registry.set(Class.tag, Class);
}

@element
export class PriceTag {
  static tag = "price-tag";
}

console.log("registered:", [...registry.keys()]);
