// example: mistake
const pause = () => new Promise((resolve) => setTimeout(resolve));

let customer = "nobody";

async function shared(name: string): Promise<string> {
  customer = name;
  await pause();
  return `${name}'s receipt goes to ${customer}`;
}

async function local(name: string): Promise<string> {
  const customer = name;
  await pause();
  return `${name}'s receipt goes to ${customer}`;
}

console.log(await Promise.all([shared("Ada"), shared("Ben")]));
console.log(await Promise.all([local("Ada"), local("Ben")]));
