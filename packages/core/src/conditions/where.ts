import type { Ask } from '../cache/cache';
import { type Build, buildOnce } from '../cache/conditions';
import { hooksFor, viewRow } from '../evaluator/attached-hooks';
import { applyCall } from '../model/rule';
import { withAsk } from '../policy/registry';
import { CONDITION } from '../support/marks';
import { mustBe } from '../support/values';
import { compileCondition } from './compile';
import { parseWhere } from './parse-where';
import { checkRow, type RowTest } from './rows';
import type { Where, WhereFor } from './where-types';

/** The mark of an assertion that can go into a plan. */
export type ConditionFor = Build<RowTest>;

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
 * argument is the row, and the rest go to `build`. It throws if `build` is not a function.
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
  const conditionFor = buildOnce((call) => compileWritten(applyCall(build as never, call, 2)));
  const ask: Ask = (call, caller) => {
    const test = conditionFor(call, caller);
    const hooks = hooksFor(call[1]);
    return hooks ? hooks.testRow(test, call, caller) : testRow(test, call[1]);
  };
  const assertion = (row: unknown, ...args: unknown[]) =>
    testRow(compileWritten(build(...args)), viewRow(row));
  return Object.assign(withAsk(assertion, ask), { [CONDITION]: conditionFor });
}

/** From a condition as `where` takes it. */
export function compileWritten(written: unknown): RowTest | Promise<RowTest> {
  // Not `isThenable`, which sees every kind of object, and is slower for it.
  if (typeof (written as Partial<PromiseLike<unknown>> | undefined)?.then === 'function')
    return Promise.resolve(written).then(compileWritten);
  return compileCondition(parseWhere(written));
}

function testRow(test: RowTest | Promise<RowTest>, row: unknown): boolean | Promise<boolean> {
  return 'then' in test ? test.then((awaited) => testRow(awaited, row)) : test.matches(checkRow(row));
}
