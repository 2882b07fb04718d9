// What each declared column type holds, and how to bind a value so that SQL compares as JavaScript does.
import type { Value } from '../conditions/condition';
import { unknownName } from '../support/suggest';
import type { ColumnType, DateType, ItemType, Traits } from './column-types';
import { DATE_TYPES } from './declared-dates';
import type { Writing } from './dialect';
import { dialectOf } from './dialects';
import type { SqlColumn } from './sql-column';
import { type SqlWriter, startWriting } from './writer';

const arrayOf = (type: ItemType) => ({ type: 'array', items: { type } }) as const;

const TYPES: Record<
  Exclude<ColumnType, DateType>,
  Pick<Traits<never>, 'type' | 'items' | 'storage' | 'isExactNumber'>
> = {
  string: { type: 'string' },
  enum: { type: 'string' },
  uuid: { type: 'uuid' },
  number: { type: 'number' },
  float: { type: 'number', storage: 'float' },
  bigint: { type: 'bigint', isExactNumber: true },
  bigintString: { type: 'string', isExactNumber: true },
  decimal: { type: 'decimal' },
  dayString: { type: 'day' },
  boolean: { type: 'boolean' },
  json: { type: 'json' },
  'string[]': /* @__PURE__ */ arrayOf('string'),
  'uuid[]': /* @__PURE__ */ arrayOf('uuid'),
  'number[]': /* @__PURE__ */ arrayOf('number'),
  'bigint[]': /* @__PURE__ */ arrayOf('bigint'),
  'boolean[]': /* @__PURE__ */ arrayOf('boolean'),
};

/**
 * Describes a column to `planToSql`, by the name of its type. It throws on an unknown type, and in MySQL on none.
 *
 * @example
 * const column = declareColumn(writer, 'createdAt', '"posts"."createdAt"', 'timestamp');
 */
export function declareColumn<Sql>(
  writer: SqlWriter<Sql>,
  field: string,
  column: Sql,
  declared: ColumnType | undefined,
): SqlColumn<Sql> {
  const on = startWriting(writer, dialectOf(writer), field, column);
  const { store, ...traits } = traitsOf(on, declared);

  function bind(value: Value): Sql {
    // SQLite's drivers cannot bind a boolean, and every database knows these two words.
    if (typeof value === 'boolean') return value ? on.sql`true` : on.sql`false`;
    if (typeof value === 'object') return writer.param(store ? store(value) : value);
    return typeof value === 'string' ? writer.param(value) : on.dialect.bindNumber(on, value);
  }
  return { ...traits, dialect: writer.dialect, sql: column, bind, bindText: writer.param };
}

function traitsOf<Sql>(on: Writing<Sql>, declared: ColumnType | undefined): Traits<Sql> {
  if (declared === undefined) return on.dialect.undeclared(on);
  if (Object.hasOwn(DATE_TYPES, declared))
    return { type: 'date', storage: declared, ...DATE_TYPES[declared as DateType](on) };
  if (Object.hasOwn(TYPES, declared))
    return { ...TYPES[declared as keyof typeof TYPES], ...on.dialect.columnTypes[declared]?.(on) };
  throw unknownName('column type', declared, Object.keys({ ...TYPES, ...DATE_TYPES }));
}
