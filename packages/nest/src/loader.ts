// A class that `@Activity` takes in place of a params function.
import { type CanActivate, type ExecutionContext, Inject, mixin, Optional, type Type } from '@nestjs/common';
import type { LoadParams } from './enforcer';

export interface Loader {
  load: LoadParams;
}

/** A class's `prototype` is read-only. One that was compiled to a function still has the method. */
export function isLoaderClass(given: unknown): given is Type<Loader> {
  return (
    typeof given === 'function' &&
    (Object.getOwnPropertyDescriptor(given, 'prototype')?.writable === false ||
      given.prototype?.load !== undefined)
  );
}

/**
 * Gives a guard that is injected with the loader, and a params function that uses that instance. The guard is apart
 * from the one that checks, so that a request-scoped loader does not put off that one's start-up errors.
 */
export function injectLoader(
  activity: string,
  type: Type<Loader>,
): { guard: Type<CanActivate>; load: LoadParams } {
  /** Nest makes one execution context for the guards of a call. */
  const loaders = new WeakMap<ExecutionContext, Loader>();

  class LoaderGuard implements CanActivate {
    constructor(@Optional() @Inject(type) private readonly loader: Loader | undefined) {
      // A test's empty mock of a class that has the method fails only if it is called.
      if (loader && typeof (loader.load ?? type.prototype.load) === 'function') return;
      throw new Error(
        loader
          ? `${type.name}, the loader of @Activity('${activity}'), needs a method load(request, context)`
          : `@Activity('${activity}') cannot inject ${type.name}. Add it to the providers of the handler's module, or import a module that exports it`,
      );
    }

    canActivate(context: ExecutionContext): true {
      loaders.set(context, this.loader as Loader);
      return true;
    }
  }

  const load: LoadParams = (request, context) => {
    const loader = loaders.get(context);
    if (loader) return loader.load(request, context);
    throw new Error(
      `Nest made no ${type.name} for @Activity('${activity}'), so the call is refused. For a gateway in Nest 11, a loader cannot be request-scoped`,
    );
  };
  return { guard: mixin(LoaderGuard), load };
}
