// Later versions of Preact and its renderer are each other's peers. Without a lock
// file, Deno 2.9.6 then resolves Preact to a folder that it never creates.
export {
  type ComponentChildren,
  type ComponentType,
  h,
  type VNode,
} from "npm:preact@10.29.6";
export { renderToString } from "npm:preact-render-to-string@6.8.4";
