import "../identity/metadata_polyfill.ts";

const JOBS = Symbol("jobs");
type Class = { name: string };

function job(_: unknown, context: ClassMethodDecoratorContext<object>): void {
  const name = String(context.name);
  const earlier = (context.metadata[JOBS] ?? []) as string[];
  context.metadata[JOBS] = [...earlier, name];

  context.addInitializer(function () {
    const owner = (context.static ? this : this.constructor) as Class;
    console.log(`initializer: ${owner.name}.${name}`);
  });
}

function scheduled(owner: Class, context: ClassDecoratorContext): void {
  console.log(`class decorator: ${owner.name} has`, context.metadata[JOBS]);
}

@scheduled
class Reports {
  @job
  static prune(): void {}

  @job
  send(): void {}
}

class SalesReports extends Reports {}

console.log("the classes are defined");
new SalesReports();
