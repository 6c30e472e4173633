// example: legacy, mistake
function reported(_target: object, key: string, member: PropertyDescriptor) {
  const method = member.value;
  member.value = function (this: unknown, ...args: unknown[]): unknown {
    try {
      return method.apply(this, args);
    } catch (error) {
      console.log(`${key} failed: ${error}`);
      throw error;
    }
  };
}

class Prices {
  @reported
  async fetch(): Promise<number> {
    await Promise.resolve();
    throw new Error("offline");
  }
}

await new Prices().fetch().catch(() => console.log("the caller got the error"));
