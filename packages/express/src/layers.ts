// Reading the router's private stack, in Express 4 and 5.

export type Handle = ((...args: never) => unknown) & { stack?: Layer[]; handle?: unknown };

export interface Layer {
  readonly handle: Handle;
  readonly name: string;
  /** On a layer of a route: undefined for `all`. */
  readonly method?: string;
  readonly route?: { readonly path: unknown; readonly stack: Layer[] };
  /** Express 5, with router 2.3 or later. */
  readonly rawPath?: unknown;
  /** Express 5. */
  readonly slash?: boolean;
  /** Express 4. */
  readonly regexp?: RegExp;
  readonly keys?: { name: string | number }[];
}

export function stackOf(app: object): Layer[] {
  const { stack, _router, lazyrouter } = app as { stack?: Layer[]; _router?: Handle; lazyrouter?: unknown };
  // In Express 4, reading `app.router` throws.
  const found = lazyrouter ? (_router?.stack ?? []) : (stack ?? (app as { router?: Handle }).router?.stack);
  if (!Array.isArray(found)) throw new TypeError('The route audit takes an Express app or router');
  return found;
}

/** A regular expression is put in angle brackets, so that it is never taken for a plain path. */
export function pathsOf(path: unknown): string[] {
  return [path].flat(Infinity).map((one) => (typeof one === 'string' ? one : `/<${one}>`));
}

/** The paths that a layer of `use` is mounted at, with no trailing slash. */
export function mountPathsOf({ rawPath, slash, regexp, keys = [] }: Layer): string[] {
  if (rawPath !== undefined) return pathsOf(rawPath).map((path) => path.replace(/\/+$/, ''));
  if (!regexp) return [slash ? '' : '/<unknown>'];

  const names = keys.values();
  return regexp.source.split(/(?<=\(\?=\\\/\|\$\))\|/).map((source) => {
    const path = /^\^(.*?)(?:\\\/\?)?\(\?=\\\/\|\$\)$/
      .exec(source)?.[1]
      ?.replaceAll('(?:\\/([^/]+?))', () => `/:${names.next().value?.name}`)
      .replace(/\\([/.])/g, '$1');
    return path !== undefined && /^[\w/:.~@%-]*$/.test(path) ? path : `/<${source}>`;
  });
}
