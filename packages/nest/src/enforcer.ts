import { createGate, type Gate } from '@bouncer/core/adapter';
import { type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { defaultUser, requestOf, routeParamsOf, scopeOf } from './context';
import { type BouncerModuleOptions, OPTIONS, type PlatformRequest } from './options';
import { refuse } from './refuse';

export type LoadParams = (request: PlatformRequest, context: ExecutionContext) => unknown;

/** The module's options, made into checks. Nest prints this name where an app has left the module out. */
@Injectable()
export class BouncerModuleEnforcer {
  readonly #gate: Gate<ExecutionContext, [ExecutionContext]>;
  readonly #host: HttpAdapterHost;

  constructor(
    @Inject(OPTIONS) { bouncer, user, ...options }: BouncerModuleOptions,
    @Inject(HttpAdapterHost) host: HttpAdapterHost,
  ) {
    this.#host = host;
    this.#gate = createGate(
      bouncer,
      { ...options, user: withRequest(user) },
      { user: defaultUser, routeParams: routeParamsOf, scope: scopeOf },
    );
  }

  /** The `canActivate` for one `@Activity`. It throws now if the name is unknown. */
  checkFor(name: string, load: LoadParams | undefined): (context: ExecutionContext) => true | Promise<true> {
    const pass = this.#gate.checkpoint(name, withRequest(load));
    const end = (stop: Awaited<ReturnType<typeof pass>>, context: ExecutionContext) => {
      if (stop) return refuse(stop, context, this.#host.httpAdapter);
      scopeOf(context).paramsOf = this.#gate.paramsOf;
      return true;
    };
    return (context) => {
      const stop = pass(context);
      return stop instanceof Promise ? stop.then((late) => end(late, context)) : end(stop, context);
    };
  }
}

/** What is no function is left as it is, for the gate to refuse. */
function withRequest(resolver: LoadParams | undefined): ((context: ExecutionContext) => unknown) | undefined {
  return typeof resolver === 'function' ? (context) => resolver(requestOf(context), context) : resolver;
}
