// Apart from preact.ts, so that the browser's bundles leave the renderer out.
export { renderToString } from "npm:preact-render-to-string@6.8.4";
