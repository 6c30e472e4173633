// Imported so that Deno fetches the package.
import manifest from "npm:@babel/standalone@7.29.19/package.json" with {
  type: "json",
};
import { requirePackage } from "./require.ts";

interface Babel {
  version: string;
  transform(code: string, options: object): { code: string };
}

export default requirePackage<Babel>(
  import.meta.resolve(`npm:@babel/standalone@${manifest.version}/package.json`),
);
