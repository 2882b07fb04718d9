import { ROUTE, readMark } from '../support/marks';

/** One route, as the audit sees it. */
export interface RouteRecord {
  readonly method: string;
  readonly path: string;
  /** The activities that are sure to be checked before the handler. */
  readonly activities: string[];
  /** Whether it is marked public and has no guard. */
  readonly public: boolean;
  /** The name of the handler or middleware, where there is one. */
  readonly handler?: string;
  /** Why a guard does not count here, and what to do about it. */
  readonly note?: string;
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
  return readMark(middleware, ROUTE) !== undefined;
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
    .flatMap((step) => readMark<RouteMark>(step, ROUTE) ?? []);
  const activities = marks.flatMap((mark) => mark.activity ?? []);
  return { method, path, activities, public: marks.length > 0 && activities.length === 0 };
}

/**
 * Whether a route has neither a guard nor a public mark.
 *
 * @example
 * const forgotten = auditRoutes(app).filter(isOpen);
 */
export function isOpen(route: RouteRecord): boolean {
  return route.activities.length === 0 && !route.public;
}

/** A route as the audit prints it. */
export function describeRoute({ method, path, handler }: RouteRecord): string {
  return `${method} ${path}${handler ? ` (${handler})` : ''}`;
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
  const open = routes.filter(isOpen);
  if (open.length === 0) return;
  throw new Error(
    [
      'These routes are not known to be guarded:',
      ...open.map((route) => `  ${describeRoute(route)}${route.note ? `: ${route.note}` : ''}`),
      advice,
      'A route that is open on purpose can also be listed in the "publicRoutes" option.',
    ].join('\n'),
  );
}
