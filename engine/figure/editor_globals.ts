/**
 * What Deno has and the editor's Worker does not: it has no host, no page, no
 * storage and no network, and it is not a secure context. The editor's types
 * leave these out, but keep `fetch`, which examples replace with a fake.
 * `Type.member` names a member of an interface or a variable.
 */
const MISSING = [
  "Deno|process|global|gc|(set|clear)Immediate|(Timer|Timeout)\\.refresh",
  "[wW]indow|closed?|alert|confirm|prompt|on(load|unload|beforeunload)",
  "Location|Location\\.(assign|reload|replace|ancestorOrigins)",
  "Navigator|Navigator\\.(gpu|userAgentData)|GPU\\w*",
  "CSSRule|CSSStyleSheet|DOMMatrix\\.setMatrixValue",
  "(local|session|Cache|)Storage|caches|Cache",
  "EventSource|WebSocket(Stream)?|WebTransport\\w*",
  "Crypto\\.subtle|SubtleCrypto|CryptoKey(Pair)?",
  "SharedArrayBuffer|ReadableStream\\.from",
];

export const MISSING_IN_EDITOR = new RegExp(`^(${MISSING.join("|")})$`);
