// example: mistake
function log(fn: () => void): () => void {
  console.log(`calling ${fn.name}`);
  return fn;
}

function backUp(): void {
  console.log("  copying 3 files");
}

const loggedBackUp = log(backUp);

console.log("ready");
loggedBackUp();
loggedBackUp();
