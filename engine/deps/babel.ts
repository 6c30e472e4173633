export { default } from "npm:@babel/standalone@7.29.19";
