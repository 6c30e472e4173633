/**
 * Holds a method's descriptor: on the getter that `bind` makes of the method,
 * and on the context that `everyMethod` makes for it. The short `bind` of
 * version 1.0.0 put it on its getter with no value.
 */
export const DESCRIPTOR_KEY: symbol = Symbol.for("unwrapped.descriptor");
