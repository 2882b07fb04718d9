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
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  readonly keys?: { name: string | number }[];
}

/** A router. */
export interface Stack {
  readonly stack: Layer[];
  readonly caseSensitive?: boolean;
  /** The callbacks of `router.param`, by the param's name. */
  readonly params?: Record<string, Handle[]>;
}

export function stackOf(app: object): Stack {
  const { _router, lazyrouter } = app as { _router?: Stack; lazyrouter?: unknown };
  // In Express 4, reading `app.router` throws, and the first two layers are Express's own.
  if (lazyrouter) return { ..._router, stack: _router?.stack.slice(2) ?? [] };
  const router = ('stack' in app ? app : (app as { router?: object }).router) as Stack | undefined;
  if (!Array.isArray(router?.stack)) throw new TypeError('The route audit takes an Express app or router');
  return router;
}

/** A regular expression is put in angle brackets, so that it is never taken for a plain path. */
export function pathsOf(path: unknown): string[] {
  return [path].flat(Infinity).map((one) => (typeof one === 'string' ? one : `/<${one}>`));
}

/** The paths that a layer of `use` is mounted at, with no trailing slash. */
export function mountPathsOf({ rawPath, slash, regexp, keys = [] }: Layer): string[] {
  if (rawPath !== undefined) {
    // Joined to its router's path, one with no leading slash could pass for a plain path.
    return pathsOf(rawPath).map((path) => (/^[^/]/.test(path) ? `/<${path}>` : path.replace(/\/+$/, '')));
  }
  if (!regexp) return [slash ? '' : '/<unknown>'];

  const names = keys.values();
  return regexp.source.split(/(?<=\(\?=\\\/\|\$\))\|/).map((source) => {
    const path = /^\^(.*?)(?:\\\/\?)?\(\?=\\\/\|\$\)$/
      .exec(source)?.[1]
      ?.replaceAll('(?:\\/([^/]+?))', () => `/:${names.next().value?.name}`)
      .replace(/\\([/.])/g, '$1');
    return path !== undefined && /^(\/[\w:.~@%-]+)*$/.test(path) ? path : `/<${source}>`;
  });
}

/** Whether a second slash after the mount path is taken off the URL with it, so that `/api//a` leaves `/a`. */
export function takesExtraSlash(layer: Layer): boolean {
  return layer.regexp ? !layer.regexp.fast_slash : matchesOnlyRoot(layer);
}

/** In Express 5, `'/'` in a list of paths matches the root alone, and not what is under it. */
export function matchesOnlyRoot({ rawPath }: Layer): boolean {
  return Array.isArray(rawPath) && rawPath.includes('/');
}
