import type { Bouncer, NotAuthorizedError } from '@bouncer/core';
import type { ExecutionContext } from '@nestjs/common';

/**
 * The token that injects the bouncer.
 *
 * @example
 * constructor(@Inject(BOUNCER) private readonly bouncer: AppBouncer) {}
 */
export const BOUNCER: symbol = Symbol.for('bouncer.nest.bouncer');
export const OPTIONS: symbol = Symbol.for('bouncer.nest.options');

/** Express's request or Fastify's. An app narrows it by annotating its own function. */
// biome-ignore lint/suspicious/noExplicitAny: the platform is not known here, as in Nest's own getRequest().
export type PlatformRequest = any;

/** What `BouncerModule.forRoot` takes, and what the factory of `forRootAsync` returns. */
export interface BouncerModuleOptions {
  bouncer: Pick<Bouncer<unknown>, '~params'>;
  /** Finds the user, now or in a promise. Outside HTTP and GraphQL, `request` is empty: use `context`. */
  user?: (request: PlatformRequest, context: ExecutionContext) => unknown;
  /** Runs in place of the default 401. The guarded handler does not run, whatever it does. */
  onNotAuthenticated?: (context: ExecutionContext) => unknown;
  /** Runs in place of the default 403. The guarded handler does not run, whatever it does. */
  onNotAuthorized?: (error: NotAuthorizedError, context: ExecutionContext) => unknown;
  /** `WWW-Authenticate` on a 401. The default is `Bearer`. */
  challenge?: string;
  /** Whether the guards of one request, GraphQL query or message share their look-ups. */
  shareAnswers?: boolean;
}
