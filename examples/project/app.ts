// A small web framework, and a notes API that is built with it.

// #region routes
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

function metadataList<Entry>() {
  const lists = new WeakMap<object, Entry[]>();
  function add(metadata: DecoratorMetadata, entry: Entry): void {
    lists.set(metadata, [...lists.get(metadata) ?? [], entry]);
  }
  function read(Class: object | null): Entry[] {
    if (!Class) return [];
    const own = Object.getOwnPropertyDescriptor(Class, Symbol.metadata)?.value;
    return [...read(Object.getPrototypeOf(Class)), ...lists.get(own) ?? []];
  }
  return { add, read };
}

type Params = Record<string, string | undefined>;
export type Call<T = unknown> = { request: Request; params: Params; body: T };
type Public = { static: false; private: false };
type Member = Public & { name: string; metadata: DecoratorMetadata };
type Route = { verb: string; path: string; name: string };

export const routes = metadataList<Route>();

export function route(verb: string, path: string) {
  return (_method: (call: Call<never>) => unknown, context: Member): void =>
    routes.add(context.metadata, { verb, path, name: context.name });
}
// #endregion

// #region router
export type App = (request: Request) => Promise<Response>;

const fail = (status: number, error: string) =>
  Response.json({ error }, { status });

export function router(...controllers: object[]): App {
  const table = controllers.flatMap((controller) =>
    routes.read(controller.constructor).map((route) => {
      const pattern = new URLPattern({ pathname: route.path });
      return { ...route, controller, pattern };
    })
  );
  return async (request) => {
    for (const { verb, pattern, controller, name } of table) {
      const params = pattern.exec(request.url)?.pathname.groups;
      if (!params || verb !== request.method) continue;
      const method = Reflect.get(controller, name);
      const result = await method.call(controller, { request, params });
      if (result === undefined) return new Response(null, { status: 204 });
      return result instanceof Response ? result : Response.json(result);
    }
    return fail(404, "No such route");
  };
}
// #endregion

// #region bodies
export class HttpError extends Error {
  constructor(readonly status: number, message: string) {
    super(message);
  }
}

type Test = (value: unknown) => boolean;
const rules = metadataList<{ name: string; test: Test; demand: string }>();

export function rule(test: Test, demand: string) {
  return (_value: undefined, context: Member): void =>
    rules.add(context.metadata, { name: context.name, test, demand });
}

export function body<Body extends object>(Shape: new () => Body) {
  return <This, Result>(
    method: (this: This, call: Call<Body>) => Promise<Result>,
  ): typeof method =>
    async function (call) {
      const data = await call.request.json().catch(() => {
        throw new HttpError(400, "The body must be JSON");
      });
      const body = new Shape();
      for (const { name, test, demand } of rules.read(Shape)) {
        const value = data?.[name];
        if (!test(value)) throw new HttpError(400, `${name} must ${demand}`);
        Reflect.set(body, name, value);
      }
      return method.call(this, { ...call, body });
    };
}
// #endregion

// #region services
type Class<T = unknown> = new (...args: never[]) => T;

const needs = new WeakMap<object, Class[]>();

export function injectable<Args extends unknown[]>(
  ...list: { [I in keyof Args]: Class<Args[I]> }
) {
  return (Class: new (...args: Args) => object): void => {
    needs.set(Class, list);
  };
}

export function build<T>(Class: Class<T>, built = new Map()): T {
  if (!built.has(Class)) {
    const list = needs.get(Class);
    if (!list) throw new TypeError(`${Class.name} is not @injectable`);
    const args = list.map((need) => build(need, built));
    built.set(Class, Reflect.construct(Class, args));
  }
  return built.get(Class);
}
// #endregion

// #region guard
export function guard<Needs>(
  allows: (request: Request, controller: Needs) => boolean | Promise<boolean>,
) {
  return <This extends Needs, Args extends unknown[], Result>(
    method: (this: This, ...args: Args) => Promise<Result>,
    _context: ClassMethodDecoratorContext<This>,
  ): typeof method =>
    async function (...args) {
      const { request } = args[0] as Call;
      if (!await allows(request, this)) throw new HttpError(403, "Forbidden");
      return method.apply(this, args);
    };
}
// #endregion

// #region errors
export function catchErrors(app: App): App {
  return (request) =>
    app(request).catch((error) => {
      if (error instanceof HttpError) return fail(error.status, error.message);
      console.error(`Unexpected ${error}`);
      return fail(500, "Internal error");
    });
}
// #endregion

// #region notes
class NewNote {
  @rule((text) => typeof text === "string" && text !== "", "be some text")
  text!: string;
}

@injectable()
class Store {
  readonly notes: NewNote[] = [];

  add(note: NewNote): Promise<number> {
    return Promise.resolve(this.notes.push(note));
  }
}

@injectable(Store)
class Notes {
  constructor(private readonly store: Store) {}

  @route("GET", "/notes/:id")
  read({ params }: Call): NewNote {
    const note = this.store.notes[Number(params.id) - 1];
    if (!note) throw new HttpError(404, "No such note");
    return note;
  }

  @route("POST", "/notes")
  // A real app would verify a token here.
  @guard((request) => request.headers.get("authorization") === "Bearer demo")
  @body(NewNote)
  async create({ body }: Call<NewNote>): Promise<Response> {
    return Response.json({ id: await this.store.add(body) }, { status: 201 });
  }
}

export default { fetch: catchErrors(router(build(Notes))) };
// #endregion
