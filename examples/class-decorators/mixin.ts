// deno-lint-ignore-file no-explicit-any
type Constructor = new (...args: any[]) => object;

function Taggable<Base extends Constructor>(Parent: Base) {
  return class extends Parent {
    tags: string[] = [];

    tag(name: string): this {
      this.tags.push(name);
      return this;
    }
  };
}

class Upload {
  constructor(readonly file: string) {}
}

class Photo extends Taggable(Upload) {}

const photo = new Photo("beach.jpg").tag("holiday").tag("sea");
console.log(photo.file, photo.tags);
