import { markOf, ROUTE } from '../marks';

/** One route, as the audit sees it. */
export interface RouteRecord {
  readonly method: string;
  readonly path: string;
  /** The activities that are sure to be checked before the handler. */
  readonly activities: string[];
  /** Whether it is marked public and has no guard. */
  readonly public: boolean;
  /** The handler's name, where a framework has one. */
  readonly handler?: string;
}

interface RouteMark {
  readonly activity: string | undefined;
}

/**
 * Marks a middleware for the audit: as the guard of an activity, or with no activity as a public mark.
 *
 * @example
 * const publicRoute = () => markRoute((req, res, next) => next());
 */
export function markRoute<Middleware extends object>(middleware: Middleware, activity?: string): Middleware {
  return Object.defineProperty(middleware, ROUTE, { value: { activity } satisfies RouteMark });
}

/**
 * Whether a middleware is a guard or a public mark.
 *
 * @example
 * const handlers = chain.filter((step) => !isMarked(step));
 */
export function isMarked(middleware: unknown): boolean {
  return markOf(middleware, ROUTE) !== undefined;
}

/**
 * The record of a route whose functions run in the order of `chain`. The handler is the first for which
 * `isHandler` holds, or else the last that has no mark. A guard after it does not count.
 *
 * @example
 * recordRoute('GET', '/posts/:id', [guard, show]);
 */
export function recordRoute<Step>(
  method: string,
  path: string,
  chain: readonly Step[],
  isHandler: (step: Step) => boolean = () => false,
): RouteRecord {
  let end = chain.findIndex((step) => !isMarked(step) && isHandler(step));
  if (end < 0) end = chain.findLastIndex((step) => !isMarked(step));
  const marks = chain
    .slice(0, end < 0 ? undefined : end)
    .flatMap((step) => markOf<RouteMark>(step, ROUTE) ?? []);
  const activities = marks.flatMap((mark) => mark.activity ?? []);
  return { method, path, activities, public: marks.length > 0 && activities.length === 0 };
}

/**
 * Whether every URL that matches `path` lies under `prefix`. It is false where that cannot be proved,
 * as with optional parts and patterns.
 *
 * @example
 * isUnder('/teams/:team', '/teams/:id/posts'); // true
 */
export function isUnder(prefix: string, path: string): boolean {
  const wanted = prefix.split('/').filter(Boolean);
  const segments = path.split('/').slice(1);
  // Express 4 reads these as part of a regular expression, where they undo what stands before them.
  if (wanted.length > 0 && /\||\/\?/.test(path)) return false;
  return wanted.every((part, position) => {
    const segment = segments[position] ?? '';
    return /^(:\w+|[\w.~@%-]+)$/.test(segment) && (part === segment || /^:\w+$/.test(part));
  });
}

/**
 * Throws with every route that has neither a guard nor a public mark. `advice` says how to mend one.
 *
 * @example
 * assertGuarded(auditRoutes(app));
 */
export function assertGuarded(
  routes: readonly RouteRecord[],
  advice = 'Put activity() or publicRoute() before the handler of each.',
): void {
  const lines = routes
    .filter((route) => route.activities.length === 0 && !route.public)
    .map(({ method, path, handler }) => `  ${method} ${path}${handler ? ` (${handler})` : ''}`);
  if (lines.length > 0)
    throw new Error(['These routes are not known to be guarded:', ...lines, advice].join('\n'));
}
