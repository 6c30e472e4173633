// example: mistake
// What a worker or a browser does with the text and the data that it is sent.
function evaluate(text: string, data: unknown): unknown {
  const rebuilt = new Function(`return ${text}`)();
  return rebuilt(structuredClone(data));
}

const withTax = (rate: number) => (cents: number) => cents * (1 + rate);

const gross = withTax(0.25);
console.log("here:", gross(100));
try {
  evaluate(gross.toString(), 100);
} catch (error) {
  console.log("rebuilt from its text:", (error as Error).name);
}

const order = { cents: 100, rate: 0.25 };
const total = evaluate("({ cents, rate }) => cents * (1 + rate)", order);
console.log("with the rate as an argument:", total);
