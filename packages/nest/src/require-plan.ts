// A handler under `@ListActivity` must take its plan.
import { watchResponse } from '@bouncer/core/adapter';
import { type ExecutionContext, Logger } from '@nestjs/common';
import { kindOf } from './context';

/** The names given to each `@ActivityPlan()` of a method. Undefined is any. */
const PLANS = 'bouncer:plans';
/** Nest's own key. */
const SSE = '__sse__';

/** It is noted by the method's name and on its function, since another decorator may replace either. */
export function notePlanParameter(target: object, key: string | symbol, name: string | undefined): void {
  const names = [...(Reflect.getOwnMetadata(PLANS, target, key) ?? []), name];
  Reflect.defineMetadata(PLANS, names, target, key);
  Reflect.defineMetadata(PLANS, names, Reflect.get(target, key));
}

/** Another decorator may have replaced the method, with a function of any name. */
function findOwnNames(owner: object | null, handler: { name: string }): unknown[] {
  if (!owner) return [];
  const isHandler = ([key, { value }]: [string, PropertyDescriptor]) =>
    value === handler || key === handler.name;
  const [key] = Object.entries(Object.getOwnPropertyDescriptors(owner)).find(isHandler) ?? [];
  return key
    ? (Reflect.getOwnMetadata(PLANS, owner, key) ?? [])
    : findOwnNames(Object.getPrototypeOf(owner), handler);
}

/** Nest gives an overriding method the parameters of the one that it overrides, so only the method's own count. */
export function checkTakesPlan(context: ExecutionContext, name: string | undefined): void {
  const [type, handler] = [context.getClass(), context.getHandler()];
  const names = Reflect.getMetadata(PLANS, handler) ?? findOwnNames(type.prototype, handler);
  if (names.includes(name) || names.includes(undefined)) return;
  throw new Error(
    `${type.name}.${handler.name} does not take ${name ? `the plan of "${name}"` : 'its plan'}. Give it a parameter with @ActivityPlan(), and filter the query with that`,
  );
}

/**
 * Over HTTP the response is held back. Elsewhere there is none to watch, and for `@Sse` Nest may send the headers before
 * it calls the handler. There the handler must have the parameter.
 */
export function requirePlan(
  name: string,
  context: ExecutionContext,
  findError: (status: number) => Error | undefined,
): void {
  if (kindOf(context) !== 'http' || Reflect.getMetadata(SSE, context.getHandler()))
    checkTakesPlan(context, name);
  else
    watchResponse(context.switchToHttp().getResponse(), findError, (error) => Logger.error(error, 'Bouncer'));
}
