export type Call<Query> = { request: Request; params: object; query?: Query };

export function query<Query>(parse: (data: Record<string, string>) => Query) {
  return <This, Result>(
    method: (this: This, call: Call<Query>) => Promise<Result>,
  ): typeof method =>
    async function (call) {
      const { searchParams } = new URL(call.request.url);
      const query = parse(Object.fromEntries(searchParams));
      return await method.call(this, { ...call, query });
    };
}
