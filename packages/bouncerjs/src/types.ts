// biome-ignore-all lint/suspicious/noExplicitAny: programs for 0.1 are untyped, and their functions take what they like.
import type { Decision } from '@bouncer/core';

/** Functions in objects nested to any depth. */
export type Tree = Record<string, any>;
export type Leaf = (...args: any[]) => any;
export type Next = (error?: any) => void;
export type Middleware = (req: any, res: any, next: Next) => void;
/** Params, or a function that returns them. In middleware the function is given the request. */
export type Params = Record<string, any> | ((req: any) => Record<string, any>);
/** Gets nothing where a check allows. A subclass that stands in between may pass on the error alone. */
export type CheckCallback = (error?: any, decision?: Decision) => void;

export interface Options {
  activities?: Tree;
  /** Each takes a callback as its last argument. */
  assertions?: Tree;
  onNotAuthenticated?: (req: any, res: any, next: Next) => unknown;
  onNotAuthorized?: (error: any, req: any, res: any, next: Next) => unknown;
  /** Made and passed on where there is no user. */
  NotAuthenticatedError?: new (
    ...args: any[]
  ) => unknown;
  /** How long an assertion may stay silent. The default is 10,000. */
  timeoutMs?: number;
}

/** An open object: it has every option as a property, and each is read again at each check. */
export type Instance = Members & Record<string, any>;

export interface Members {
  activities: Tree;
  assertions: Tree;

  /** Express middleware that guards a route. A `null` name asks only that there is a user. */
  activity(name: string | null, params?: Params): Middleware;

  /** Gives `false` where an assertion throws or stays silent, and logs why. */
  canPerformActivity(name: string | null, params: Params): Promise<boolean>;
  canPerformActivity(name: string | null, params: Params, callback: (isAuthorized: boolean) => void): void;

  /** The allowed names, in the order given. */
  permittedActivities(names: readonly string[], params: Params): Promise<string[]>;
  permittedActivities(
    names: readonly string[],
    params: Params,
    callback: (error: Error | null, names?: string[]) => void,
  ): void;

  /** The function of an activity. It throws on an unknown name. */
  getActivity(name: string): Leaf;

  /** The function of an assertion or an operator. It throws on an unknown name. */
  getAssertion(name: string): Leaf;

  /** Evaluates a rule. The callback gets nothing if it allows, and an error if it does not. */
  assert(rule: unknown, callback: (error?: Error) => void): void;
}
