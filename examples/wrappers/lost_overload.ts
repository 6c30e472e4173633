// example: type-error, mistake
function log<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    console.log(`calling ${fn.name}(${args.join(", ")})`);
    return fn(...args);
  };
}

// #region use
function findUser(id: number): string;
function findUser(email: string): string;
function findUser(key: number | string): string {
  return `user ${key}`;
}

findUser(7);
log(findUser)("ada@example.com");
log(findUser)(7);
// #endregion
