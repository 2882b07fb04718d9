// Random apps with one secret in them, and the odd requests that might reach it. An app is a list of
// levels, each a router that is mounted in the one before. The last holds the secret.
import fc from 'fast-check';

export function randomApps({ mounts, guards, routes }) {
  const level = fc.record({
    mount: fc.constantFrom(...mounts),
    guard: fc.option(fc.constantFrom(...guards), { freq: 3 }),
    isGuardLate: fc.constantFrom(false, false, false, true),
    caseSensitive: fc.boolean(),
    strict: fc.boolean(),
  });
  return fc.record({
    levels: fc.array(level, { minLength: 1, maxLength: 3 }),
    route: fc.constantFrom(...routes),
    // A `server` is middleware that answers, and `early` answers before its route's guard.
    secret: fc.constantFrom('route', 'route', 'route', 'guardedRoute', 'server', 'early'),
    hasRouteAfter: fc.boolean(),
    variant: fc.nat(11),
  });
}

/** URLs that a pattern may match. */
function fill(pattern) {
  const text = typeof pattern === 'string' ? pattern : `/${[pattern].flat().at(-1)}`.replace(/\W+/g, '/');
  const optional = /\{[^{}]*\}|\/:\w+\?/g;
  const forms = [text.replace(optional, ''), text.replace(/\{\.\+\}|[{}?]/g, '')];
  return [...new Set(forms.flatMap((form) => ['a', 'z'].map((value) => form.replace(/:\w+|\*\w*/g, value))))];
}

export function oddPathsFor({ levels, route }) {
  const plain = [...levels.slice(1).map(({ mount }) => mount), route]
    .map(fill)
    .reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)))
    .map((path) => path.split('/').filter(Boolean));

  const odd = plain.flatMap((segments) => {
    const path = `/${segments.join('/')}`;
    const changes = [
      (segment) => `/${segment}`,
      (segment) => segment.toUpperCase(),
      (segment) => `%${segment.charCodeAt(0).toString(16)}${segment.slice(1)}`,
      (segment) => `./${segment}`,
      (segment) => `${segment};x`,
    ];
    const changed = changes.flatMap((change) =>
      segments.map((segment, position) => `/${segments.with(position, change(segment)).join('/')}`),
    );
    return [
      path,
      `${path}/`,
      `${path}//`,
      `${path}?x#y`,
      path.toUpperCase(),
      `http://127.0.0.1${path}`,
      ...changed,
    ];
  });
  return [...new Set(odd)];
}
