import type { Ask, Caller } from '../cache/cache';
import { type Build, buildOnce } from '../cache/conditions';
import { withAsk } from '../policy/registry';
import { CONDITION } from '../support/marks';
import { isThenable, mustBe } from '../support/values';
import { compileCondition, type RowTest } from './compile';
import type { Condition } from './condition';
import { parseWhere } from './parse-where';
import { checkRow } from './rows';
import type { Where, WhereFor } from './where-types';

/** A condition for a plan, and the same as a test of a row. */
export interface Compiled {
  readonly condition: Condition;
  readonly test: RowTest;
}

/** The mark of an assertion that can go into a plan. */
export type ConditionFor = Build<Compiled>;

/**
 * With no argument, `where` fixes the row's type. It gives a function like `where(build)` that infers the
 * other arguments, and in whose conditions a misspelt key does not compile.
 *
 * @example
 * const onPost = where<Post>();
 * const isOwn = onPost((user: User) => ({ ownerId: user.id }));
 */
export function where<Row>(): WhereFor<Row>;
/**
 * Makes an assertion that can test a row in memory and can also go into a `plan`. In a rule its first
 * argument is the row, and the rest go to `build`. It throws if `build` is no function.
 *
 * @example
 * const isOwn = where<Post, [User]>((user) => ({ ownerId: user.id }));
 */
export function where<Row, Args extends unknown[] = []>(
  // No promise fits. It is named so that an async function keeps its literals for the next signature.
  build: (...args: Args) => Where<NoInfer<Row>> | (PromiseLike<Where<NoInfer<Row>>> & { '~sync': true }),
): (row: Row, ...args: Args) => boolean;
/** With an async `build`, which runs once in a call for the same arguments, however many rows there are. */
export function where<Row, Args extends unknown[] = []>(
  build: (...args: Args) => PromiseLike<Where<NoInfer<Row>>>,
): (row: Row, ...args: Args) => Promise<boolean>;
export function where(...given: unknown[]): unknown {
  return given.length === 0 ? createAssertion : createAssertion(given[0]);
}

function createAssertion(build: unknown): (row: unknown, ...args: unknown[]) => boolean | Promise<boolean> {
  if (typeof build !== 'function')
    throw mustBe('The argument of where()', 'a function that returns a condition', build);
  const conditionFor = conditionsOf((args) => build(...args));
  const ask: Ask = (call, caller) => testRow(conditionFor(call, caller), call[1]);
  const assertion = (row: unknown, ...args: unknown[]) => testRow(compileWritten(build(...args)), row);
  return Object.assign(withAsk(assertion, ask), { [CONDITION]: conditionFor });
}

/** `write` gets the arguments after the row, and gives a condition as `where` takes it. */
export function conditionsOf(write: (args: unknown[], caller: Caller) => unknown): ConditionFor {
  return buildOnce((call, caller) => compileWritten(write(call.slice(2), caller)));
}

function compileWritten(written: unknown): Compiled | Promise<Compiled> {
  if (isThenable(written)) return Promise.resolve(written).then(compileWritten);
  const condition = parseWhere(written);
  return { condition, test: compileCondition(condition) };
}

function testRow(compiled: Compiled | Promise<Compiled>, row: unknown): boolean | Promise<boolean> {
  return 'test' in compiled ? compiled.test(checkRow(row)) : compiled.then(({ test }) => test(checkRow(row)));
}
