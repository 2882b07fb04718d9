// What core knows of OpenTelemetry and Sentry.

/**
 * The function inside a wrapper of OpenTelemetry or Sentry, or else the function itself.
 *
 * @example
 * const takesNext = unwrap(layer.handle).length > 2;
 */
export function unwrap<Middleware>(middleware: Middleware): Middleware {
  const { __original, __sentry_original__: inner = __original } = Object(middleware);
  return typeof inner === 'function' && inner !== middleware ? unwrap(inner) : middleware;
}
