import { createBouncer, NotAuthenticatedError } from '@bouncer/core';
import { activityOf, check, copyOf, runCheck } from './check';
import { isOutage } from './errors';
import { assert, bind, isOperator, OPERATORS, operatorOf } from './evaluate';
import { lookUp } from './look-up';
import { createMiddleware } from './middleware';
import { findCallers } from './running';
import type { Instance, Leaf, Members, Options, Params } from './types';

/** These are read from the options even where a class gives them as methods or getters. */
const OPTIONS = [
  'activities',
  'assertions',
  'onNotAuthenticated',
  'onNotAuthorized',
  'NotAuthenticatedError',
  'timeoutMs',
];

/** No class, since old programs inherit with `Bouncer.call(this, options)`, or copy the prototype's methods. */
function initialize(this: Instance, options: Record<string, unknown> | null = {}): void {
  for (const key of [...Object.keys(options ?? {}), ...OPTIONS]) {
    if (options?.[key] !== undefined) this[key] = options[key];
  }
  // Throws now on a bad timeout.
  createBouncer({ assertions: {}, activities: {}, timeoutMs: this.timeoutMs });
  this.activities ||= {};
  const assertions = this.assertions || {};
  const { AND, OR } = OPERATORS;
  this.assertions = Object.setPrototypeOf({ AND, OR, ...assertions }, Object.getPrototypeOf(assertions));
  this.assert = bind(this, this.assert);
  this.permittedActivities = this.permittedActivities.bind(this);
}

const methods: ThisType<Instance> = {
  NotAuthenticatedError,
  _canPerformActivity: check,
  assert,

  activity(name: string | null, params?: Params) {
    if (name !== null) activityOf(this, name);
    return createMiddleware(this, name, params);
  },

  canPerformActivity(name: string | null, params: Params, callback?: Leaf) {
    if (name !== null) activityOf(this, name);
    if (!callback) return new Promise((resolve) => this.canPerformActivity(name, params, resolve));
    const failCallers = findCallers();
    return runCheck(this, name, params, (error) => {
      // The callback has no place for an error, and an outage must not pass for a plain "no".
      if (isOutage(error)) {
        console.error(error);
        failCallers(error);
      }
      callback(!error);
    });
  },

  permittedActivities(names: readonly string[], params: Params, callback?: Leaf) {
    const asked = [...names];
    for (const name of asked) if (name !== null) activityOf(this, name);
    if (!callback) {
      return new Promise((resolve, reject) => {
        this.permittedActivities(asked, params, (error, allowed) =>
          error ? reject(error) : resolve(allowed),
        );
      });
    }
    if (asked.length === 0) return void callback(null, []);

    const failCallers = findCallers();
    const errors: unknown[] = [];
    let left = asked.length;
    let loaded: unknown;
    function loadOnce(): unknown {
      loaded ??= (params as Leaf)() ?? {};
      return copyOf(loaded);
    }
    for (const [position, name] of asked.entries()) {
      runCheck(this, name, typeof params === 'function' ? loadOnce : params, (error) => {
        errors[position] = error;
        if (--left > 0) return;
        const outage = errors.find(isOutage);
        if (outage) {
          failCallers(outage);
          callback(outage);
        } else
          callback(
            null,
            asked.filter((_, index) => !errors[index]),
          );
      });
    }
  },

  getActivity(name: string) {
    return lookUp('activity', this.activities, name);
  },

  getAssertion(name: string) {
    return isOperator(name) ? operatorOf(this, name) : lookUp('assertion', this.assertions, name);
  },
};

/**
 * The callback API of bouncerjs 0.1.
 *
 * @example
 * const bouncer = new Bouncer({ activities, assertions });
 * app.get('/post/:id', bouncer.activity('post:view', (req) => ({ user: req.user, postId: req.params.id })), show);
 */
const Bouncer = initialize as unknown as {
  new (options?: Options | (Options & Record<string, unknown>)): Bouncer;
  (this: object, options?: Options | (Options & Record<string, unknown>)): void;
  readonly prototype: Bouncer;
};
interface Bouncer extends Members {}
Object.assign(Object.defineProperty(initialize, 'name', { value: 'Bouncer' }).prototype, methods);

export default Bouncer;
