import { type Value, type ValueType, valueTypeOf } from '../conditions/condition';
import { isStorableText } from '../support/values';

/** `mysql` is MariaDB too. */
export type Dialect = 'postgres' | 'sqlite' | 'mysql';

export type Sign = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** What a query builder knows of one column. */
export interface SqlColumn<Sql> {
  readonly sql: Sql;
  /** Without it, the SQL suits PostgreSQL, and SQLite too but for arrays and JSON. */
  readonly dialect?: Dialect;
  /** The column as it is compared with a value, where that differs: with a collation, say. */
  readonly compared?: Sql;
  /** The type that a loaded row has here. A value of another type is refused, as it is in memory. */
  readonly type?: ValueType | 'uuid' | 'decimal' | 'day' | 'json' | 'array' | 'unsupported';
  /** For an array: its items' type, how many bits they have if they are integers, and whether one can be a given value. */
  readonly items?: Pick<SqlColumn<Sql>, 'type'> & { readonly bits?: number; canHold?(value: Value): boolean };
  /** For a boolean that is stored as a number: the tests that it loads as each value. */
  readonly booleans?: { readonly true: Sql; readonly false: Sql };
  /** Whether `decimal()` fits though the type is another: a whole number that loads as a string or a bigint. */
  readonly isExactNumber?: boolean;
  /** Set where the column can be compared only with plain values, through `bind`. It says why, for the error. */
  readonly onlyValues?: string;
  /** Two columns can be compared only if they have the same. Give it where stored and loaded values differ. */
  readonly storage?: string;
  /** The column as it is compared with another, or as JSON is read from it, where that differs. */
  readonly asLoaded?: Sql;
  /** Only where no outer join can make it NULL either. */
  readonly notNull?: boolean;
  /** A test for another stored value that loads as `null`, such as JSON's. */
  readonly loadsAsNull?: Sql;
  /** For dates, the step between two that the column can tell apart. The default is 1 ms. */
  readonly stepMs?: number;
  /** A value as a bound parameter. */
  bind(value: Value): Sql;
  /** A pattern, a path or other text as a bound parameter, where `bind` would encode it for the column. */
  bindText?(text: string): Sql;
  /** The test that the column equals one of the values, or undefined where `=` and `in` are exact for them. */
  isOneOf?(values: readonly Value[], bind: (value: Value) => Sql): Sql | undefined;
  /** The column's own test for `sign` and a value, or undefined. A date comes only with `>=` and `<`. */
  compare?(sign: Sign, value: Value, bind: (value: Value) => Sql): Sql | undefined;
}

/**
 * The error for a test that a translator cannot make exactly. `problem` says why, and what to do.
 *
 * @example
 * throw refuseField('id', 'a UUID has no prefix; compare the whole value');
 */
export const refuseField = (field: string, problem: string): Error =>
  new TypeError(`Cannot filter on "${field}": ${problem}`);

export const UUID: RegExp = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** What can be done with each type that takes no plain value. */
const WAYS_ROUND: Record<string, string> = {
  decimal: "compare it with decimal('...')",
  day: "compare it with day('YYYY-MM-DD')",
  json: 'test a value in it with { path, eq }',
  array: 'test it with has, hasSome or hasEvery',
  unsupported: 'only a test for null is safe',
};

/** A database would coerce these values, and so find rows that a single check does not allow. */
export function checkValue({ type }: Pick<SqlColumn<unknown>, 'type'>, field: string, value: Value): void {
  const given = valueTypeOf(value);
  if (!given)
    throw refuseField(
      field,
      'the value is not a string, number, bigint, boolean or date; pass the result of plan() unchanged',
    );
  if (type && WAYS_ROUND[type])
    throw refuseField(
      field,
      `the database compares its type differently from JavaScript; ${WAYS_ROUND[type]}`,
    );
  if (type && given !== (type === 'uuid' ? 'string' : type))
    throw refuseField(field, `it holds a ${type}, and the value is a ${given}; convert the value`);
  if (typeof value !== 'string') return;
  if (type === 'uuid' && !UUID.test(value))
    throw refuseField(
      field,
      'the value must be a UUID in lower case with hyphens, as the database returns it',
    );
  if (!isStorableText(value))
    throw refuseField(
      field,
      'the value holds a NUL or half a surrogate pair, which a database does not keep',
    );
}
