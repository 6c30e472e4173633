// example: mistake
function logEnd<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
): typeof fn {
  return function (...args) {
    try {
      return fn.apply(this, args);
    } finally {
      console.log(`${fn.name} is over`);
    }
  };
}

async function upload(file: string): Promise<void> {
  console.log(`sending ${file}`);
  await new Promise((resolve) => setTimeout(resolve, 10));
  console.log(`sent ${file}`);
}

const loggedUpload = logEnd(upload);

await loggedUpload("report.pdf");
