export {
  getBOMEncoding,
  legacyHookDecode,
} from "npm:@exodus/bytes@1.16.0/encoding-lite.js";
