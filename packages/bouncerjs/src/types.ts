// biome-ignore-all lint/suspicious/noExplicitAny: programs for 0.1 are untyped, and their functions take what they like.

/** Functions in objects nested to any depth. Any other value is ignored, as it was in 0.1. */
export type Tree = Record<string, any>;
export type Leaf = (...args: any[]) => any;
export type Next = (error?: any) => void;
export type Middleware = (req: any, res: any, next: Next) => void;
/** Params, or a function that returns them. In middleware the function is given the request. */
export type Params = Record<string, any> | ((req: any) => Record<string, any>);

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
