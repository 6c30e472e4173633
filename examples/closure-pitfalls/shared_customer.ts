// example: mistake
function withReceipt(charge: (name: string) => Promise<number>) {
  let customer: string;
  return async (name: string): Promise<void> => {
    customer = name;
    const cents = await charge(name);
    console.log(`${customer} paid ${cents}`);
  };
}

const owed: Record<string, number> = { Ada: 500, Ben: 20 };
const pay = withReceipt((name) => Promise.resolve(owed[name]));

await Promise.all([pay("Ada"), pay("Ben")]);
