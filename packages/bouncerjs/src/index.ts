import type { Decision } from '@bouncer/core';
import { createMiddleware } from './middleware';
import { createPolicy, errorOf, type Policy } from './policy';
import type { Leaf, Middleware, Options, Params } from './types';

/** Not `#private`: old programs inherit with `Object.create`, which private fields do not survive. */
const STATE = Symbol('bouncerjs.state');

/**
 * The callback API of bouncerjs 0.1.
 *
 * @example
 * const bouncer = new Bouncer({ activities, assertions });
 * app.get('/post/:id', bouncer.activity('post:view', (req) => ({ user: req.user, postId: req.params.id })), show);
 */
export default class Bouncer {
  private readonly [STATE]: { readonly policy: Policy; readonly options: Options };

  constructor(options: Options = {}) {
    this[STATE] = { policy: createPolicy(this, options), options };
  }

  /** Express middleware that guards a route. A `null` name asks only that there is a user. */
  activity(name: string | null, params?: Params): Middleware {
    if (name !== null) this.getActivity(name);
    return createMiddleware(this[STATE].policy, this[STATE].options, name, params);
  }

  /** Gives `false` where an assertion throws or stays silent, and logs why. */
  canPerformActivity(name: string | null, params: Params): Promise<boolean>;
  canPerformActivity(name: string | null, params: Params, callback: (isAuthorized: boolean) => void): void;
  canPerformActivity(
    name: string | null,
    params: Params,
    callback?: (isAuthorized: boolean) => void,
  ): unknown {
    if (name !== null) this.getActivity(name);
    if (!callback) return new Promise((resolve) => this.canPerformActivity(name, params, resolve));
    return this[STATE].policy.decide(name, params ?? {}, (decision) => {
      // The callback has no place for an error, and an outage must not pass for a plain "no".
      if (decision.outcome === 'error') console.error(errorOf(decision));
      callback(decision.allowed);
    });
  }

  /** The allowed names, in the order given. */
  permittedActivities(names: readonly string[], params: Params): Promise<string[]>;
  permittedActivities(
    names: readonly string[],
    params: Params,
    callback: (error: Error | null, names?: string[]) => void,
  ): void;
  permittedActivities(
    names: readonly string[],
    params: Params,
    callback?: (error: Error | null, names?: string[]) => void,
  ): unknown {
    const asked = [...names];
    for (const name of asked) if (name !== null) this.getActivity(name);
    if (!callback) {
      return new Promise((resolve, reject) => {
        this.permittedActivities(asked, params, (error, allowed) =>
          error ? reject(error) : resolve(allowed),
        );
      });
    }
    if (asked.length === 0) return void callback(null, []);

    const decisions: Decision[] = [];
    let left = asked.length;
    let loaded: unknown;
    const loadOnce = () => (loaded ??= (typeof params === 'function' ? (params as Leaf)() : params) ?? {});
    for (const [position, name] of asked.entries()) {
      this[STATE].policy.decide(name, loadOnce, (decision) => {
        decisions[position] = decision;
        if (--left > 0) return;
        const failed = decisions.find(({ outcome }) => outcome === 'error');
        if (failed) callback(errorOf(failed));
        else
          callback(
            null,
            asked.filter((_, index) => decisions[index]?.allowed),
          );
      });
    }
  }

  /** The function of an activity. It throws on an unknown name. */
  getActivity(name: string): Leaf {
    return this[STATE].policy.activity(name);
  }

  /** The function of an assertion, or of AND or OR. It throws on an unknown name. */
  getAssertion(name: string): Leaf {
    if ((name !== 'AND' && name !== 'OR') || this[STATE].options.assertions?.[name])
      return this[STATE].policy.assertion(name);
    return (...args) => this.assert([name, ...args.slice(0, -1)], args.at(-1));
  }

  /** Evaluates a rule. The callback gets nothing if it allows, and an error if it does not. */
  assert(rule: unknown, callback: (error?: Error) => void): void {
    this[STATE].policy.assert(rule, (decision) =>
      decision.allowed ? callback() : callback(errorOf(decision)),
    );
  }
}
