// For the layouts and for the browser. Keep the version in each `@jsxImportSource`
// the same: hooks work only with the copy of Preact that renders the elements.
//
// Later versions of Preact and its renderer are each other's peers. Without a lock
// file, Deno 2.9.6 then resolves Preact to a folder that it never creates.
export {
  type ComponentChildren,
  type ComponentType,
  Fragment,
  h,
  type JSX,
  type Ref,
  render,
  type VNode,
} from "npm:preact@10.29.6";
export {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "npm:preact@10.29.6/hooks";
