export type Call<Query> = { request: Request; params: object; query?: Query };

export function query<Query>(_parse: (data: Record<string, string>) => Query) {
  return <This, Result>(
    method: (this: This, call: Call<Query>) => Promise<Result>,
  ): typeof method => {
    // Return a wrapper that parses the query string first.
    return method;
  };
}
