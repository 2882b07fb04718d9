import type { BouncerForUser } from '../bouncer-types';
import type { WithAnyRow } from '../lists/any-row';
import type { Plan } from '../lists/plan-types';
import type { WithAttached } from '../model/attached-types';
import type { NotAuthorizedError } from '../model/errors';

/** The options of `createGuard`. `HookArgs` are the framework's own, such as `[req, res, next]`. */
export interface GuardOptions<Request, HookArgs extends unknown[]> {
  /** Finds the user, now or in a promise. A falsy value means that there is none. */
  user?: (request: Request) => unknown;
  /** Runs in place of the default 401. The guarded handler does not run, whatever it does. */
  onNotAuthenticated?: (...args: HookArgs) => unknown;
  /** Runs in place of the default 403. The guarded handler does not run, whatever it does. */
  onNotAuthorized?: (error: NotAuthorizedError, ...args: HookArgs) => unknown;
  /** `WWW-Authenticate` on a 401. The default is `Bearer`. */
  challenge?: string;
  /** Whether the guards of a request check through its `bouncerOf` object, and so share their look-ups. */
  shareAnswers?: boolean;
}

type WithoutUser<Params> = { [Key in keyof Params as Exclude<Key, 'user'>]: Params[Key] };

type Loaded<Params> = WithAttached<WithoutUser<Params>> & { user?: unknown };

/** The params function of a guard. It may be left out where a route's params, all strings, can do. */
export type ParamsFunction<Params, Args extends unknown[]> =
  {
    [Key in keyof WithoutUser<Params>]: string;
  } extends WithoutUser<Params>
    ? [params?: (...args: Args) => Loaded<Params> | PromiseLike<Loaded<Params>>]
    : [params: (...args: Args) => Loaded<Params> | PromiseLike<Loaded<Params>>];

/** The params function of a list guard. It gives `anyRow` in place of the row. */
export type ListParamsFunction<Params, Args extends unknown[]> = (
  ...args: Args
) => ListLoaded<Params> | PromiseLike<ListLoaded<Params>>;

type ListLoaded<Params> = WithAnyRow<WithAttached<WithoutUser<Params>>> & { user?: unknown };

/** The guards of one policy. `Request` is what a params function gets, and `AnyRequest` what `paramsOf` takes. */
export interface Guard<P, Request extends AnyRequest, Middleware, AnyRequest = Request> {
  /** Guards a route with an activity. It throws now if the name is unknown. */
  activity<Name extends keyof P & string, Narrowed extends AnyRequest = Request>(
    name: Name,
    ...params: ParamsFunction<P[Name], [request: Narrowed]>
  ): Middleware;
  /** The params with which the activity passed. It throws where that guard has not passed. */
  paramsOf<Name extends keyof P & string>(request: AnyRequest, name: Name): P[Name];
}

/** The guards of one policy, and the request's `forUser` object. */
export interface GuardWithBouncer<P, Request extends AnyRequest, Middleware, AnyRequest = Request>
  extends Guard<P, Request, Middleware, AnyRequest> {
  /** The request's `forUser` object, for the user whom a guard found. It throws where no guard has run. */
  bouncerOf(request: AnyRequest): BouncerForUser<P>;
}

/** What `createGuard` returns. */
export interface GuardWithLists<P, Request extends AnyRequest, Middleware, AnyRequest = Request>
  extends GuardWithBouncer<P, Request, Middleware, AnyRequest> {
  /** Guards a list: it makes the activity's plan. If the handler succeeds without calling `planOf`, the client gets a 500. */
  listActivity<Name extends keyof P & string, Narrowed extends AnyRequest = Request>(
    name: Name,
    params: ListParamsFunction<P[Name], [request: Narrowed]>,
  ): Middleware;
  /** Takes the plan of the list guard. Name its activity where a request has several. It throws where none has passed. */
  planOf(request: AnyRequest, name?: keyof P & string): Plan;
  /** What this params function gave the guard that passed with it, in the function's own type. */
  paramsOf<Loaded>(request: AnyRequest, params: (request: never) => Loaded): Awaited<Loaded>;
  /** The params with which the activity passed. It throws where that guard has not passed. */
  paramsOf<Name extends keyof P & string>(request: AnyRequest, name: Name): P[Name];
}
