// example: throws, mistake
type Test = (done: () => void) => void;

// A test that declares a parameter says when it has finished by calling it.
async function run(title: string, test: Test): Promise<void> {
  if (test.length > 0) await new Promise<void>((done) => test(done));
  else Reflect.apply(test, undefined, []);
  console.log(`passed: ${title}`);
}

function forwarded(test: Test): Test {
  return (...args) => test(...args);
}

function savesOrder(done: () => void): void {
  console.log("saving an order");
  done();
}

await run("as written", savesOrder);
await run("wrapped", forwarded(savesOrder));
