// What docs/compilers.md says of each file in examples/compilers/differences/.

const ALL_BUT_DENO = ["tsc", "esbuild", "Babel"];

/** What the proposal prints, and who prints it. */
export const CLAIMS = {
  "field_initializer.ts": ['[ "email" ]', ALL_BUT_DENO],
  "member_order.ts": ["push, limit, size", ALL_BUT_DENO],
  "private_has.ts": ["function", ALL_BUT_DENO],
  "private_parameters.ts": ["120", ALL_BUT_DENO],
  "replaced_class.ts": ["replacement", ["tsc", "Babel"]],
  "stacked_fields.ts": ["30", ALL_BUT_DENO],
};
