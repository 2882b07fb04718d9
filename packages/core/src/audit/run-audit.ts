// The options of the route audit, which are the same for every framework.
import { checkOptions, type Expectation } from '../support/options';
import { unknownName } from '../support/suggest';
import { describeRoute, isMarked, type RouteRecord } from './routes';
import { unwrap } from './tracers';

type Middleware = (...args: never) => unknown;

/** The options of `auditRoutes` and `assertRoutesGuarded`. */
export interface AuditOptions {
  /** Also report whatever cannot be proved to be guarded, such as middleware that runs before any guard. */
  readonly strict?: boolean;
  /**
   * Routes that are open on purpose and cannot be marked: each as the audit prints it, such as
   * `'OPTIONS *'`, or a pattern for those lines. An entry that matches no route is an error.
   */
  readonly publicRoutes?: readonly (string | RegExp)[];
  /** Middleware that is known to serve nothing private, by function or by name. */
  readonly middleware?: readonly (Middleware | string)[];
}

/** What an adapter needs of the options while it lists routes. */
export interface Audit {
  readonly strict: boolean;
  /** Whether the `middleware` option has this function. */
  isListed(middleware: Middleware): boolean;
  /** In a strict audit, a record for each unlisted function of `chain` that runs before its first mark. */
  recordUnproven(method: string, path: string, chain: readonly Middleware[]): RouteRecord[];
}

const UNPROVEN =
  'no guard is sure to run before it; if it serves nothing private and rewrites no URL, list it in the "middleware" option';

const listOf = (what: string, accepts: (entry: unknown) => boolean): Expectation => [
  `an array of strings and ${what}`,
  (value) => Array.isArray(value) && value.every((entry) => typeof entry === 'string' || accepts(entry)),
];

/**
 * Checks the audit's options, has `listRoutes` list an app's routes, and applies `publicRoutes` to them.
 * It throws on a bad option, and on an entry of `publicRoutes` that matches no route.
 *
 * @example
 * const auditRoutes = (app, options) => runAudit(options, (audit) => listRoutes(app, audit));
 */
export function runAudit(
  options: AuditOptions | undefined,
  listRoutes: (audit: Audit) => RouteRecord[],
): RouteRecord[] {
  checkOptions(options ?? {}, {
    strict: ['true or false', (value) => typeof value === 'boolean'],
    publicRoutes: listOf('regular expressions', (entry) => entry instanceof RegExp),
    middleware: listOf('functions', (entry) => typeof entry === 'function'),
  });
  const { strict = false, publicRoutes = [], middleware = [] } = options ?? {};
  const listed = new Set(middleware.map(unwrap));
  // An empty name would stand for every anonymous function.
  const isListed = (step: Middleware) => listed.has(step) || (step.name !== '' && listed.has(step.name));

  function recordUnproven(method: string, path: string, chain: readonly Middleware[]): RouteRecord[] {
    if (!strict) return [];
    const firstMark = chain.findIndex(isMarked);
    return chain
      .slice(0, firstMark < 0 ? undefined : firstMark)
      .filter((step) => !isListed(step))
      .map((step) => {
        const handler = step.name || 'anonymous';
        return { method, path, activities: [], public: false, handler, note: UNPROVEN };
      });
  }
  return markPublic(listRoutes({ strict, isListed, recordUnproven }), publicRoutes);
}

function markPublic(routes: RouteRecord[], entries: readonly (string | RegExp)[]): RouteRecord[] {
  const lines = routes.map(describeRoute);
  const publicLines = new Set(
    entries.flatMap((entry) => {
      // Unlike `test`, `search` keeps no position between calls for a pattern with the `g` flag.
      const found = lines.filter((line) =>
        typeof entry === 'string' ? line === entry : line.search(entry) >= 0,
      );
      if (found.length > 0) return found;
      const { message } = unknownName('route', `${entry}`, lines);
      throw new Error(`${message} Correct this entry of "publicRoutes", or remove it.`);
    }),
  );
  return routes.map((route) =>
    route.activities.length === 0 && publicLines.has(describeRoute(route))
      ? { ...route, public: true }
      : route,
  );
}
