// Guards that were added with `use`: which later paths they cover, and how a request can miss them.
import { isUnder } from '@bouncer/core/adapter';
import { type Handle, type Layer, type Stack, takesExtraSlash } from './layers';

/** A guard or public mark that `use` has put before whatever follows under a path. */
export interface Mounted {
  /** Empty where it covers the whole of the router in hand. */
  readonly prefix: string;
  readonly mark: Handle;
  readonly isCaseSensitive: boolean;
  /** How a request can get past it, if one can. */
  bypass?: string;
  /** The same guard as the parent router sees it. */
  readonly outer?: Mounted;
}

const MOVE_THE_GUARD = 'so put the guard on the route, or inside its router';

export function marksOver(mounted: readonly Mounted[], path: string): Mounted[] {
  return mounted.filter(({ prefix }) => isUnder(prefix, path));
}

/** The guards as they hold inside a router that `layer` mounts at `path`. */
export function enterRouter(
  mounted: readonly Mounted[],
  layer: Layer,
  path: string,
  router: Stack,
): Mounted[] {
  return mounted.map((outer) => {
    // A guard over the whole router covers all of it, whatever its routes' paths look like.
    if (isUnder(outer.prefix, path)) return { ...outer, outer, prefix: '' };
    return { ...outer, outer, bypass: outer.bypass ?? findBypass(outer, layer, path, router) };
  });
}

/** The guard matches the whole URL, and the router only what follows `path`, by its own settings. */
function findBypass({ prefix, isCaseSensitive }: Mounted, layer: Layer, path: string, router: Stack) {
  const rest = prefix.split('/').slice(path.split('/').length);
  if (takesExtraSlash(layer))
    return `with a second slash, a URL that starts with ${path}//${rest.join('/')} misses the guard at ${prefix}, ${MOVE_THE_GUARD}`;
  if (isCaseSensitive && !router.caseSensitive && rest.some((segment) => /^(?!:).*[a-z]/i.test(segment)))
    return `its router ignores letter case and the guard at ${prefix} does not, ${MOVE_THE_GUARD}`;
  return undefined;
}

/** An error handler that calls `next()` sends a refused request on to what follows, in outer routers too. */
export function noteErrorHandler(mounted: readonly Mounted[], { name }: Handle): void {
  for (const innermost of mounted) {
    for (let each: Mounted | undefined = innermost; each; each = each.outer)
      each.bypass ??= `the error handler (${name || 'anonymous'}) after its guard could resume routing; if it never calls next() without an error, list it in the "middleware" option`;
  }
}
