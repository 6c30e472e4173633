export { default } from "npm:p-limit@7.3.3";
