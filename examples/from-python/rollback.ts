// example: mistake
// deno-fmt-ignore
import {
  contextManager,
} from "../recipes/context_manager.ts";

const transaction = contextManager(function* () {
  try {
    yield;
    console.log("commit");
  } catch (error) {
    console.log("roll back");
    throw error;
  }
});

try {
  using _ = transaction();
  throw new RangeError("no funds");
} catch (error) {
  console.log("failed:", (error as Error).message);
}
