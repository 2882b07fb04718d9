// A handler under `@ListActivity` must take its plan.
import { watchResponse } from '@bouncer/core/adapter';
import { type ExecutionContext, Logger } from '@nestjs/common';
import { kindOf } from './context';

/** The names given to each `@ActivityPlan()` of a method. Undefined is any. */
const PLANS = 'bouncer:plans';

/** It is noted by the method's name and on its function, since another decorator may replace either. */
export function notePlanParameter(target: object, key: string | symbol, name: string | undefined): void {
  const names = [...(Reflect.getOwnMetadata(PLANS, target, key) ?? []), name];
  Reflect.defineMetadata(PLANS, names, target, key);
  Reflect.defineMetadata(PLANS, names, Reflect.get(target, key));
}

/** Over HTTP the response is held back. Elsewhere there is none to watch, so the handler must have the parameter. */
export function requirePlan(
  name: string,
  context: ExecutionContext,
  findError: (status: number) => Error | undefined,
): void {
  if (kindOf(context) === 'http') {
    const response = context.switchToHttp().getResponse();
    watchResponse(response, findError, (error) => Logger.error(error, 'Bouncer'));
    return;
  }
  const [type, handler] = [context.getClass(), context.getHandler()];
  const names: unknown[] =
    Reflect.getMetadata(PLANS, handler) ?? Reflect.getMetadata(PLANS, type.prototype, handler.name) ?? [];
  if (names.includes(name) || names.includes(undefined)) return;
  throw new Error(
    `${type.name}.${handler.name} does not take the plan of "${name}". Give it a parameter with @ActivityPlan(), and filter the query with that`,
  );
}
