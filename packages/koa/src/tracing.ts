// OpenTelemetry and Sentry replace each Koa middleware with a wrapper that has no link to it, which would
// hide the guards from the audit. Both leave a function alone if it has their "layer-patched" symbol.
// That symbol is private, so a guard's prototype answers to it by its description.

const seenByTracer = new WeakSet<object>();

const UNWRAPPABLE = /* @__PURE__ */ new Proxy(Function.prototype, {
  get(target, key, middleware) {
    if (typeof key !== 'symbol' || !key.description?.endsWith('layer-patched'))
      return Reflect.get(target, key, middleware);
    seenByTracer.add(middleware);
    return true;
  },
  // A guard stays an instance of Function.
  getPrototypeOf: () => Function.prototype,
});

export function keepUnwrapped<Middleware extends object>(middleware: Middleware): Middleware {
  return Object.setPrototypeOf(middleware, UNWRAPPABLE);
}

/** Whether a tracer has tried to wrap this guard, and so has wrapped the app's other middleware. */
export function hasMetTracer(middleware: object): boolean {
  return seenByTracer.has(middleware);
}
