import { createGate, type GateWithLists } from '@bouncer/core/adapter';
import { type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { defaultUser, kindOf, requestOf, routeParamsOf, scopeOf, sharedScopeOf } from './context';
import { BOUNCER, type BouncerModuleOptions, OPTIONS, type PlatformRequest } from './options';
import { challenges } from './refusal-filter';
import { refuse } from './refuse';
import { requirePlan } from './require-plan';
import { noteSubscription } from './subscriptions';

export type LoadParams = (request: PlatformRequest, context: ExecutionContext) => unknown;

/** What one `@Activity` or `@ListActivity` asks for. */
export interface Guarded {
  readonly name: string;
  readonly load: LoadParams | undefined;
  readonly isList: boolean;
}

/** The module's options, made into checks. */
@Injectable()
export class BouncerModuleEnforcer {
  readonly #createGate: () => GateWithLists<ExecutionContext, [ExecutionContext]>;
  readonly #host: HttpAdapterHost;
  #gate: GateWithLists<ExecutionContext, [ExecutionContext]> | undefined;

  /** The bouncer comes by its own token, so that a test can override it. */
  constructor(
    @Inject(OPTIONS) { bouncer: configured, user, ...options }: BouncerModuleOptions,
    @Inject(BOUNCER) bouncer: unknown,
    @Inject(HttpAdapterHost) host: HttpAdapterHost,
  ) {
    this.#host = host;
    if (options.challenge) challenges.set(host, options.challenge);
    this.#createGate = () =>
      createGate(
        bouncer,
        { ...options, user: withRequest(user) },
        { user: defaultUser, routeParams: routeParamsOf, scope: scopeOf, sharedScope: sharedScopeOf },
      );
    // A bad option stops start-up. An override may be a mock for a service, so it waits for an `@Activity`.
    if (bouncer === configured) this.#gate = this.#createGate();
  }

  /** The `canActivate` for one `@Activity`. It throws now if the name is unknown. */
  checkFor({ name, load, isList }: Guarded): (context: ExecutionContext) => true | Promise<true> {
    this.#gate ??= this.#createOverriddenGate();
    const gate = this.#gate;
    const checkRequest = (isList ? gate.listCheckpoint : gate.checkpoint)(name, withRequest(load) as never);
    const finishCheck = (stop: Awaited<ReturnType<typeof checkRequest>>, context: ExecutionContext) => {
      if (stop) return refuse(stop, context, this.#host.httpAdapter);
      if (isList) requirePlan(name, context, (status) => gate.untakenPlan(context, status));
      scopeOf(context).gate = gate;
      if (kindOf(context) === 'graphql') noteSubscription(context);
      return true;
    };
    return (context) => {
      const stop = checkRequest(context);
      return stop instanceof Promise
        ? stop.then((awaited) => finishCheck(awaited, context))
        : finishCheck(stop, context);
    };
  }

  #createOverriddenGate(): GateWithLists<ExecutionContext, [ExecutionContext]> {
    try {
      return this.#createGate();
    } catch (cause) {
      throw new Error(`@Activity cannot use what overrides BOUNCER. ${(cause as Error).message}`, { cause });
    }
  }
}

/** What is not a function is left as it is, for the gate to refuse. */
function withRequest(resolver: LoadParams | undefined): ((context: ExecutionContext) => unknown) | undefined {
  return typeof resolver === 'function' ? (context) => resolver(requestOf(context), context) : resolver;
}
