import {
  type Audit,
  type AuditOptions,
  assertGuarded,
  isMarked,
  isOpen,
  type RouteRecord,
  recordRoute,
  runAudit,
} from '@bouncer/core/adapter';
import { hasMetTracer } from './tracing';

type Step = ((...args: never) => unknown) & { readonly router?: unknown };

/** What the audit reads of @koa/router. A layer with no methods comes from `router.use`. */
type Router = {
  readonly stack: readonly {
    readonly path: string | RegExp;
    readonly methods: string[];
    readonly stack: Step[];
  }[];
};

type App = { readonly middleware: readonly Step[] } | Router;

/**
 * Lists the routes of an app, or of a @koa/router, each with the activities that guard it. A guard in
 * `router.use` does not count, since a request can match a route and miss it.
 *
 * @example
 * console.table(auditRoutes(app, { strict: true }));
 */
export function auditRoutes(app: App, options?: AuditOptions): RouteRecord[] {
  return runAudit(options, (audit) => {
    if ('stack' in app) return inRouter(audit, app, []);
    if (Array.isArray(app.middleware)) return inApp(audit, app.middleware);
    throw new TypeError('The route audit takes a Koa app or a @koa/router');
  });
}

/**
 * Throws with every route that has neither a guard before its handler nor a public mark.
 *
 * @example
 * assertRoutesGuarded(app, { strict: true });
 * app.listen(3000);
 */
export function assertRoutesGuarded(app: App, options?: AuditOptions): void {
  const advice = 'Put activity() or publicRoute() before the handler of each; router.use() does not count.';
  assertGuarded(auditRoutes(app, options), stepsOf(app).some(hasMetTracer) ? `${advice}\n${TRACED}` : advice);
}

const TRACED =
  "OpenTelemetry or Sentry has wrapped this app's middleware, so the \"middleware\" option cannot find it. Audit in a test with tracing off, or give the tracer's Koa integration ignoreLayersType: ['middleware', 'router'].";

const takesNoNext = (step: Step) => step.length < 2;
/** koa-static. A bundler may add a number to the name. */
const isFileServer = (step: Step) => /^serve\d*$/.test(step.name);
const isHandler = (step: Step) => takesNoNext(step) || isFileServer(step);

function routerOf({ router }: Step): Router | undefined {
  return Array.isArray((router as Router | undefined)?.stack) ? (router as Router) : undefined;
}

function stepsOf(app: App): readonly Step[] {
  if ('stack' in app) return app.stack.flatMap(({ stack }) => stack);
  return app.middleware.flatMap((step) => [step, ...stepsOf(routerOf(step) ?? { stack: [] })]);
}

function inApp(audit: Audit, middleware: readonly Step[]): RouteRecord[] {
  const marks: Step[] = [];
  const records = middleware.flatMap((step) => {
    const router = routerOf(step);
    if (router) return inRouter(audit, router, marks);
    if (!isMarked(step)) return inUse(audit, '/*', marks, step);
    marks.push(step);
    return [];
  });
  // With no route in sight, the middleware is what serves requests, by rules that cannot be seen.
  const isOpaque =
    records.length === 0 &&
    middleware.some((step) => !isMarked(step) && !step.router && !audit.isListed(step));
  return isOpaque ? [recordRoute('ALL', '/*', middleware)] : records;
}

function inUse(audit: Audit, path: string, marks: readonly Step[], step: Step): RouteRecord[] {
  if (audit.isListed(step)) return [];
  const record = recordRoute('ALL', path, [...marks, step]);
  if (takesNoNext(step)) return [record];
  if (isFileServer(step)) return [{ ...record, handler: step.name }];
  if (audit.strict) return audit.recordUnproven('ALL', path, [...marks, step]);
  // koa-mount and koa-compose can hide routers, and nothing but their source tells them from middleware.
  return /\bmountPath\b|\bdispatch\(0\)|next\(\) called multiple times/.test(String(step)) ? [record] : [];
}

function inRouter(audit: Audit, router: Router, marks: readonly Step[]): RouteRecord[] {
  return router.stack.flatMap(({ path, methods, stack }) => {
    if (methods.length === 0) {
      // One `use` of several functions is one layer, so a mark in it holds for those that follow it there.
      return stack.flatMap((step, position) =>
        isMarked(step)
          ? []
          : inUse(audit, String(path), [...marks, ...stack.slice(0, position).filter(isMarked)], step),
      );
    }
    // router.all() lists some thirty methods, and a GET comes with a HEAD.
    const listed =
      methods.length > 20
        ? ['ALL']
        : methods.filter((method) => method !== 'HEAD' || !methods.includes('GET'));
    const chain = [...marks, ...stack];
    return listed.flatMap((method) => {
      const record = recordRoute(method, String(path), chain, isHandler);
      return [...(isOpen(record) ? [] : audit.recordUnproven(method, record.path, chain)), record];
    });
  });
}
