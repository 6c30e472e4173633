import { bundle } from "./bundle.ts";

for (const member of ["print() {}", "@log print() {}", "@log accessor net"]) {
  const output = await bundle(`
    function log() {}
    export class Invoice { #id = 7; ${member} }
  `);
  const maps = output.match(/new WeakMap/g) ?? [];
  console.log(`#id and ${member}`.padEnd(26), "WeakMaps:", maps.length);
}
