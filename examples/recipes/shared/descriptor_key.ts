/**
 * How `bind` and `everyMethod` hand each other a method's descriptor: on the
 * getter that `bind` makes, and on the context that `everyMethod` makes.
 */
export const DESCRIPTOR_KEY: symbol = Symbol.for("unwrapped.descriptor");
