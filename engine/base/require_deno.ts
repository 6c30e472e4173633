// Imported for its effect: on an older Deno, which would fail later and for no
// clear reason, it says at once what is needed.

const NEEDED = "2.9.6";
const { compare } = new Intl.Collator("en", { numeric: true });

if (compare(Deno.version.deno, NEEDED) < 0) {
  console.error(
    `Unwrapped needs Deno ${NEEDED} or later, and this is ${Deno.version.deno}.\n` +
      `  Fix: Run \`deno upgrade\`, or write \`npx -y deno@${NEEDED}\` in the place of \`deno\`.`,
  );
  Deno.exit(1);
}
