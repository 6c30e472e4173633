export { decode } from "npm:@jridgewell/sourcemap-codec@1.5.5";
