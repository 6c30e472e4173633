export { contentType } from "npm:mime-types@3.0.2";
