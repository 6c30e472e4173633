export { default } from "npm:github-slugger@2.0.0";
