// example: legacy, type-error, mistake
function sameAs<Other extends string>(_other: Other) {
  return (_target: Record<Other, unknown>, _key: string): void => {};
}

function oneOf<Value>(..._allowed: Value[]) {
  return <Key extends string>(_target: Record<Key, Value>, _key: Key) => {};
}

type Plan = "free" | "team";

export class Signup {
  @oneOf<Plan>("free", "team")
  plan: Plan = "free";

  password = "";

  @sameAs("password")
  repeated = "";

  @sameAs("pasword")
  misspelt = "";
}
