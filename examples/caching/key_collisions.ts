// example: mistake
type Key = (args: unknown[]) => unknown;

const first: Key = (args) => args[0];
const joined: Key = (args) => args.join();
const json: Key = (args) => JSON.stringify(args);

const pairs: [string, unknown[], unknown[]][] = [
  ["(1, 2) and (1, 3)", [1, 2], [1, 3]],
  ['(1) and ("1")', [1], ["1"]],
  ["(null) and (undefined)", [null], [undefined]],
  ["(/a/) and (/b/)", [/a/], [/b/]],
];

for (const [name, key] of Object.entries({ first, joined, json })) {
  console.log(`${name} confuses`);
  for (const [label, left, right] of pairs) {
    if (key(left) === key(right)) console.log(`  ${label}`);
  }
}
