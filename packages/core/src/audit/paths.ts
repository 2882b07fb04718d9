// What core knows of the path syntax of Express, which Koa's router and Hono share in part.

/**
 * A path with no leading slash, and what Express 4 reads as a regular expression: an alternative, or an
 * optional slash, as in `/admin/?x` and `/admin/:id?x`. Both of those match `/adminx`.
 */
const LEAVES_ITS_PREFIX = /^[^/]|\||\/(\?|\{\d)|[\w)*]\?[^/]/;

/**
 * Whether every URL that matches `path` lies under `prefix`. It is false where that cannot be proved,
 * as with optional parts and patterns.
 *
 * @example
 * isUnder('/teams/:team', '/teams/:id/posts'); // true
 */
export function isUnder(prefix: string, path: string): boolean {
  // No request matches a prefix such as `admin` or `/api//admin`.
  if (/^[^/]|\/\//.test(prefix)) return false;
  const wanted = prefix.split('/').filter(Boolean);
  const segments = path.split('/').slice(1);
  if (wanted.length > 0 && LEAVES_ITS_PREFIX.test(path)) return false;
  return wanted.every((part, position) => {
    const segment = segments[position] ?? '';
    return /^(:\w+|[\w.~@%-]+)$/.test(segment) && (part === segment || /^:\w+$/.test(part));
  });
}
