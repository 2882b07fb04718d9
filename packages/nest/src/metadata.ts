// What Bouncer's decorators leave on classes and methods, and how to read it back.
import { isMarked, markRoute, type RouteRecord, recordRoute } from '@bouncer/core/adapter';

/** Nest's own key. */
export const GUARDS = '__guards__';
export const PUBLIC = 'bouncer:public';
/** A method's guards again, kept by its name. Nest keeps them on its function, which may be replaced. */
export const DECLARED = 'bouncer:declared';

const PUBLIC_MARK = markRoute({});

/** The guards of `@Activity` that Nest finds on a class or a function. */
export function guardsOn(target: object): object[] {
  return (Reflect.getMetadata(GUARDS, target) ?? []).filter(isMarked);
}

/** A subclass inherits metadata. It should not be opened by a mark that its author cannot see. */
export function isPublic(target: object): boolean {
  return Reflect.hasOwnMetadata(PUBLIC, target);
}

/** What guards a handler, by its own decorators and its class's. */
export function recordHandler(method: string, path: string, type: object, handler: object): RouteRecord {
  const guards = [...guardsOn(type), ...guardsOn(handler)];
  return recordRoute(method, path, isPublic(handler) || isPublic(type) ? [PUBLIC_MARK, ...guards] : guards);
}

/** Nest reads guards from the instance's method, so `this.show = this.show.bind(this)` would lose them. */
export function keepMetadataOnBind(method: object): void {
  function bind(this: () => unknown, ...args: [unknown]): unknown {
    const bound = Function.prototype.bind.apply(this, args);
    for (const key of Reflect.getOwnMetadataKeys(this))
      Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, this), bound);
    keepMetadataOnBind(bound);
    return bound;
  }
  Object.defineProperty(method, 'bind', { value: bind, configurable: true, writable: true });
}
