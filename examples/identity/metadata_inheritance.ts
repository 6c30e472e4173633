// example: differs, mistake
import "./metadata_polyfill.ts";

// The mistake: in a subclass, ??= finds the parent's array and pushes to it.
function pushed(_: unknown, { name, metadata }: ClassMethodDecoratorContext) {
  ((metadata.pushed ??= []) as unknown[]).push(name);
}

function copied(_: unknown, { name, metadata }: ClassMethodDecoratorContext) {
  metadata.copied = [...(metadata.copied ?? []) as unknown[], name];
}

class Account {
  @pushed
  @copied
  view(): void {}
}

class Admin extends Account {
  @pushed
  @copied
  erase(): void {}
}

for (const key of ["pushed", "copied"]) {
  console.log(`${key}, Account: ${Account[Symbol.metadata]?.[key]}`);
  console.log(`${key}, Admin:   ${Admin[Symbol.metadata]?.[key]}`);
}
