import { validate } from "./rules.ts";
import { Signup } from "./signup.ts";

const body = '{ "email": 42, "age": 11 }';

const parsed: Signup = JSON.parse(body);
console.log("parsed:  ", validate(parsed));

const { email, age } = parsed;
const instance = Object.assign(new Signup(), { email, age });
console.log("instance:", validate(instance));
