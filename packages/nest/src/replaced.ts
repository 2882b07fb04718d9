// Nest reads the guards of a request-scoped class from each instance's method, which its constructor may have replaced.
// Start-up cannot see that, since there is no instance yet.
import { type CanActivate, Inject, Optional } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { GUARDS, guardsOn } from './metadata';

const ON_CONSTRUCTED = Symbol('bouncer.onConstructed');
/** On a prototype: the names of its methods that have an `@Activity`, inherited ones included. */
const GUARDED_METHODS = 'bouncer:methods';

/** Nest sets injected properties straight after the constructor, so a setter of one sees each new instance. */
export function watchForReplacement(prototype: object, method: string | symbol): void {
  const earlier: (string | symbol)[] = Reflect.getMetadata(GUARDED_METHODS, prototype) ?? [];
  Reflect.defineMetadata(GUARDED_METHODS, [...new Set([...earlier, method])], prototype);
  if (ON_CONSTRUCTED in prototype) return;
  Object.defineProperty(prototype, ON_CONSTRUCTED, { set: refuseReplacedMethods });
  Inject(ModulesContainer)(prototype, ON_CONSTRUCTED);
  Optional()(prototype, ON_CONSTRUCTED);
}

function refuseReplacedMethods(this: Record<string | symbol, object>, modules: ModulesContainer): void {
  const prototype = Object.getPrototypeOf(this);
  for (const name of Reflect.getMetadata(GUARDED_METHODS, prototype)) {
    const served = this[name];
    if (typeof served !== 'function' || served === prototype[name]) continue;
    if (guardsOn(prototype[name]).every((guard) => guardsOn(served).includes(guard))) continue;
    const refuse = (): never => {
      throw new Error(
        `Nest would skip @Activity on ${prototype.constructor.name}.${String(name)}, so the call is refused: the instance has its own copy of the method. Do not replace it`,
      );
    };
    // In place of its other guards, since one function may be put on every instance.
    Reflect.defineMetadata(GUARDS, [{ canActivate: refuse } satisfies CanActivate], served);
    // A getter or a proxy may give Nest yet another function, so the whole instance is refused.
    if (this[name] !== served && isRequestScoped(modules, prototype.constructor)) refuse();
  }
}

function isRequestScoped(modules: ModulesContainer, type: unknown): boolean {
  return [...modules.values()]
    .flatMap(({ controllers, providers }) => [...controllers.values(), ...providers.values()])
    .some((wrapper) => wrapper.metatype === type && !wrapper.isDependencyTreeStatic());
}
