import { assertGuarded, isMarked, type RouteRecord, recordRoute } from '@bouncer/core/adapter';

type Step = ((...args: never) => unknown) & { readonly router?: unknown };

/** What the audit reads of @koa/router. A layer with no methods comes from `router.use`. */
interface Router {
  readonly stack: readonly {
    readonly path: string | RegExp;
    readonly methods: string[];
    readonly stack: Step[];
  }[];
}

type App = { readonly middleware: readonly Step[] } | Router;

/**
 * Lists the routes of an app, or of a @koa/router, each with the activities that guard it. A guard in
 * `router.use` does not count, since a request can match a route and miss it.
 *
 * @example
 * console.table(auditRoutes(app));
 */
export function auditRoutes(app: App): RouteRecord[] {
  if ('stack' in app) return inRouter(app, []);
  if (!Array.isArray(app.middleware)) throw new TypeError('The route audit takes a Koa app or a @koa/router');

  const marks: Step[] = [];
  const records = app.middleware.flatMap((step: Step) => {
    if (isMarked(step)) marks.push(step);
    else if (Array.isArray((step.router as Router | undefined)?.stack))
      return inRouter(step.router as Router, marks);
    else if (mayServe(step)) return recordRoute('ALL', '/*', [...marks, step]);
    return [];
  });
  // With no route in sight, the middleware is what serves requests, by rules that cannot be seen.
  const isOpaque =
    records.length === 0 && app.middleware.some((step: Step) => !isMarked(step) && !step.router);
  return isOpaque ? [recordRoute('ALL', '/*', app.middleware)] : records;
}

/**
 * Throws with every route that has neither a guard before its handler nor a public mark.
 *
 * @example
 * assertRoutesGuarded(app);
 * app.listen(3000);
 */
export function assertRoutesGuarded(app: App): void {
  assertGuarded(
    auditRoutes(app),
    'Put activity() or publicRoute() before the handler of each; router.use() does not count.',
  );
}

const takesNoNext = (step: Step) => step.length < 2;

/** koa-mount and koa-compose can hide routers, and nothing but their source tells them from middleware. */
function mayServe(step: Step): boolean {
  return takesNoNext(step) || /\bmountPath\b|\bdispatch\(0\)/.test(String(step));
}

function inRouter(router: Router, marks: readonly Step[]): RouteRecord[] {
  return router.stack.flatMap(({ path, methods, stack }) => {
    const record = (method: string) => recordRoute(method, String(path), [...marks, ...stack], takesNoNext);
    if (methods.length === 0)
      return stack.some((step) => !isMarked(step) && mayServe(step)) ? record('ALL') : [];
    // router.all() lists some thirty methods, and a GET comes with a HEAD.
    if (methods.length > 20) return record('ALL');
    return methods.filter((method) => method !== 'HEAD' || !methods.includes('GET')).map(record);
  });
}
