// A condition for an attached row. Its own fields are tested in memory, and its relations by one query.
import { askInBatches } from '../cache/batches';
import { type Ask, type Caller, cacheOf, type StoreKey, storeOf } from '../cache/cache';
import { readMemo, writeMemo } from '../cache/memo';
import { compileCondition } from '../conditions/compile';
import type { Condition, RelationTest } from '../conditions/condition';
import type { Row, RowTest } from '../conditions/rows';
import { isDate } from '../support/values';
import { checkBound, checkKey } from './keys';
import type { Attachment, Keys, RowSource } from './source';

/** From whether each test of a field holds, and each test of a relation. Undefined stands for "not known yet". */
type Formula = (own: readonly boolean[], related: readonly (boolean | undefined)[]) => boolean | undefined;

export interface Question {
  readonly ownTests: readonly RowTest[];
  readonly tests: readonly RelationTest[];
  /** The same for the same tests of relations. */
  readonly text: string;
  readonly formula: Formula;
}

export function toQuestion(condition: Condition): Question {
  const ownTests: RowTest[] = [];
  const tests: RelationTest[] = [];

  function toFormula(part: Condition): Formula {
    if ('relation' in part) {
      const position = tests.push(part) - 1;
      return (_, related) => related[position];
    }
    if ('field' in part) {
      const position = ownTests.push(compileCondition(part)) - 1;
      return (own) => own[position];
    }
    if (part.kind === 'not') {
      const inner = toFormula(part.condition);
      return (own, related) => {
        const result = inner(own, related);
        return result === undefined ? undefined : !result;
      };
    }
    const operands = part.conditions.map(toFormula);
    const neutral = part.kind === 'and';
    return (own, related) => {
      const results = operands.map((operand) => operand(own, related));
      return results.includes(!neutral) ? !neutral : results.includes(undefined) ? undefined : neutral;
    };
  }
  const formula = toFormula(condition);
  return { ownTests, tests, text: JSON.stringify(tests, keepingTypes), formula };
}

/** JSON would write a date as a string and Infinity as null, and fail on a bigint. */
function keepingTypes(this: Row, key: string, value: unknown): unknown {
  const given = this[key];
  if (isDate(given)) return { date: given.getTime() };
  return typeof given === 'bigint' || typeof given === 'number' ? { [typeof given]: `${given}` } : value;
}

/** The row's keys for these tests, and "no" for each test whose key is null. It throws on a key that is missing or wrong. */
export function readKeys(
  { row, source }: Attachment,
  tests: readonly RelationTest[],
): { keys: Keys; answers: (false | undefined)[] } {
  const keys: Record<string, Keys[string]> = {};
  const answers = tests.map((test) => {
    const { fields, ownKey = [] } = source.joinOf(test);
    for (const field of ownKey) keys[field] = checkKey(source.keyOf(row, field), true);
    for (const field of fields) keys[field] = checkKey(source.keyOf(row, field), false);
    if (test.kind !== 'count') return fields.some((field) => keys[field] === null) ? false : undefined;
    // A null key has no related rows, and that count may pass. The bound goes to the database as a key does.
    const { bound } = test;
    if (typeof bound !== 'number') keys[bound.field] = checkBound(source.keyOf(row, bound.field));
    return undefined;
  });
  return { keys, answers };
}

/** `name` is that of the assertion or the relation, for errors. It makes no query if the row's own fields decide. */
export function askQuestion(
  question: Question,
  attachment: Attachment,
  name: unknown,
  caller: Caller,
): boolean | Promise<boolean> {
  const { formula, ownTests, tests } = question;
  // As for a loaded row, no test is skipped, so a missing field is an error for every row.
  const own = ownTests.map((test) => test.matches(attachment.view));
  const { keys, answers } = readKeys(attachment, tests);
  const known = formula(own, answers);
  if (known !== undefined) return known;
  // The evaluator refuses any promise here, so no query is started.
  if (caller.isSync) return Promise.reject(new Error('A sync check cannot query the database'));

  const ask = askFor(question, attachment.source, Object.keys(keys), caller);
  return Promise.resolve(ask([name, ...Object.values(keys)], caller)).then(
    (found) => formula(own, found as boolean[]) as boolean,
  );
}

const QUERIES: StoreKey<Ask> = {};

/** Rows that put the same tests to the same table share a look-up, and so a batch and its answers. */
function askFor({ tests, text }: Question, source: RowSource, fields: string[], caller: Caller): Ask {
  const { memo } = storeOf(cacheOf(caller), QUERIES);
  const path = [text, ...source.identity];
  const known = readMemo(memo, path);
  if (known) return known;
  const toKeys = (values: unknown[]) =>
    Object.fromEntries(fields.map((field, n) => [field, values[n]])) as Keys;
  const ask = askInBatches((calls) => source.answer(tests, calls.map(toKeys)), Array.isArray);
  writeMemo(memo, path, ask);
  return ask;
}
