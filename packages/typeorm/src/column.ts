// From TypeORM's description of a column to what it loads as.
import {
  type ColumnType,
  type Dialect,
  declareColumn,
  refuseField,
  type SqlColumn,
  type SqlWriter,
} from '@bouncer/core/sql';
import type { Driver, EntityMetadata } from 'typeorm';
import { findDateProblem, optionsOf } from './driver-options';

export type ColumnMetadata = EntityMetadata['columns'][number];

const TEXT =
  /^(text|(tiny|medium|long)text|n?varchar|character varying|national varchar|varying character|clob)$/;
const INTEGER = /^(integer|int[24]?|(tiny|small|medium)int)$/;

/** For each database, the names that TypeORM gives its types, and what each loads as. The first match counts. */
const TYPES: Record<Dialect, [RegExp, ColumnType][]> = {
  postgres: [
    [/^uuid$/, 'uuid'],
    [/^bigint$/, 'bigintString'],
    [/^numeric$/, 'decimal'],
    [/^real$/, 'float'],
    [/^double precision$/, 'number'],
    [/^timestamp with time zone$/, 'utcTimestamp'],
    [/^timestamp without time zone$/, 'timestamp'],
  ],
  mysql: [
    [/^(char|uuid)$/, 'string'],
    [/^bigint$/, 'bigintString'],
    [/^decimal$/, 'decimal'],
    [/^float$/, 'float'],
    [/^(double|year)$/, 'number'],
    [/^(datetime|timestamp)$/, 'timestamp'],
  ],
  sqlite: [
    [/^(n?char(acter)?|native character)$/, 'string'],
    [/^(bigint|int8|unsigned big int|real|double|double precision|float|numeric|decimal)$/, 'number'],
    [/^datetime$/, 'utcTimestamp'],
  ],
};

/** Undefined for a type that the database compares differently from JavaScript. */
export function typeOf(column: ColumnMetadata, driver: Driver, dialect: Dialect): ColumnType | undefined {
  const { type } = column;
  if (type === Boolean || type === 'boolean' || type === 'bool') return 'boolean';
  if (type === 'json' || type === 'jsonb' || type === 'simple-json') return 'json';
  if (type === 'simple-array') return undefined;
  if (type === 'date') return 'dayString';
  if (type === 'enum' || type === 'simple-enum') return 'enum';
  const name = driver.normalizeType(column);
  const { parseInt8, supportBigNumbers, bigNumberStrings } = optionsOf(driver);
  if (name === 'bigint' && (parseInt8 || supportBigNumbers === false || bigNumberStrings === false))
    return 'number';
  const known = TYPES[dialect].find(([names]) => names.test(name))?.[1];
  return known ?? (TEXT.test(name) ? 'string' : INTEGER.test(name) ? 'number' : undefined);
}

export function describeColumn(
  writer: SqlWriter<string> & { dialect: Dialect },
  driver: Driver,
  field: string,
  column: ColumnMetadata,
  reference: string,
): SqlColumn<string> {
  if (column.transformer || column.isVirtualProperty)
    throw refuseField(
      field,
      `its ${column.transformer ? 'transformer' : 'query'} makes the loaded value, so the stored one may compare differently. Test a plain column`,
    );
  if (!column.type)
    throw refuseField(
      field,
      'a @ViewColumn has no type. Map the view as an @Entity({ synchronize: false }), with typed columns',
    );
  const { dialect } = writer;
  const type = typeOf(column, driver, dialect);
  const described = declareColumn(writer, field, reference, type ?? 'string');
  const dateProblem = findDateProblem(column, driver, dialect, type);
  if (dateProblem) {
    const refuse = (): never => {
      throw refuseField(field, dateProblem);
    };
    return { ...described, bind: refuse, bindText: refuse };
  }
  if (!type) return { ...described, type: 'unsupported' };
  if (column.isArray) return { ...described, ...describeArray(column, driver, described) };
  if (type === 'enum') return describeEnum(column, described);
  if (dialect === 'mysql' && column.type === 'json') {
    // The driver parses it, and TypeORM parses a string once more.
    const inner = `json_unquote(${reference})`;
    const parsed = `(case when json_type(${reference}) = 'STRING' and json_valid(${inner}) then ${inner} else ${reference} end)`;
    return { ...declareColumn(writer, field, parsed, type), sql: reference, asLoaded: parsed };
  }
  if (type !== 'boolean' || dialect === 'postgres') return described;
  // TypeORM loads every number but 0 as true.
  return { ...described, booleans: { true: `${reference} <> 0`, false: `${reference} = 0` } };
}

/** TypeORM stores the numbers of an enum as text, and loads them as numbers. */
function describeEnum(
  { enum: labels = [] }: ColumnMetadata,
  described: SqlColumn<string>,
): SqlColumn<string> {
  const numbers = labels.filter((label) => typeof label === 'number');
  if (numbers.length === 0) return described;
  const text = (value: unknown) => described.bind(`${value}`);
  const isAmong = (chosen: number[]) =>
    chosen.length === 0 ? '1 = 0' : `${described.compared ?? described.sql} IN (${chosen.map(text)})`;
  return {
    ...described,
    type: numbers.length === labels.length ? 'number' : 'unsupported',
    // No other column is stored as this one is.
    storage: `enum of ${described.sql}`,
    isOneOf: (values) => isAmong(numbers.filter((label) => values.includes(label))),
    compare: (sign, value) =>
      isAmong(
        numbers.filter((label) =>
          label === value ? sign.includes('=') : sign.includes(label < (value as number) ? '<' : '>'),
        ),
      ),
  };
}

function describeArray(
  column: ColumnMetadata,
  driver: Driver,
  { type }: SqlColumn<string>,
): Partial<SqlColumn<string>> {
  const name = driver.normalizeType(column);
  const labels = column.enum;
  const bits = { smallint: 16, integer: 32 }[name];
  const isPlain = type !== 'json' && name !== 'bigint' && !labels?.some((label) => typeof label === 'number');
  return {
    type: 'array',
    loadsAsNull: undefined,
    items: {
      type: isPlain ? type : 'unsupported',
      bits,
      canHold: (value) => labels?.includes(value as string) ?? true,
    },
  };
}
