// A test of one field, as a filter that is never NULL.
import { checkTest, type FieldTest, refuseField, unknownName } from '@bouncer/core/sql';
import { compare, isIn, KEYS } from './compare';
import { jsonToFilter } from './json';
import type { Model, PrismaField } from './model';
import { checkOnSqlite, rangeOfPrefix } from './sqlite';
import { canHold, traitsOf } from './traits';
import { ANY_NULL, exactValue, type Filter, fieldRef, joinFilters } from './where';

const STRING_METHODS = { startsWith: 'startsWith', endsWith: 'endsWith', contains: 'includes' } as const;
/** Whether an array must have all of the values, or only one. */
const NEEDS_ALL = { hasSome: false, hasEvery: true };

export function scalarOf({ name: model, fields, provider }: Model, name: string): PrismaField {
  const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (!field)
    throw unknownName(
      'column',
      name,
      Object.keys(fields),
      `${model} has none of that name. If you have added it, run prisma generate.`,
    );
  if (field.kind === 'object')
    throw refuseField(
      name,
      `it is a relation of ${model}; test it with is, some, every or none, as in { ${name}: { is: null } }`,
    );
  // SQLite keeps every integer in 64 bits.
  return provider === 'sqlite' && field.type === 'Int' ? { ...field, native: ['Long'] } : field;
}

export function fieldToFilter(model: Model, test: FieldTest): Filter {
  const name = test.field;
  const field = scalarOf(model, name);
  const other = test.kind === 'fields' ? scalarOf(model, test.other) : undefined;
  if (test.kind === 'null') return isNull(name, field);
  // Prisma loads a day as a Date, which an app may turn into text.
  const isDay = test.kind === 'day' && field.native?.[0] === 'Date' && !field.isList;
  const dialect = model.provider === 'sqlite' ? 'sqlite' : 'postgres';
  if (dialect === 'sqlite' && test.kind !== 'array') checkOnSqlite(test, field);
  checkTest(test, isDay ? {} : { ...traitsOf(field), dialect }, other && traitsOf(other));
  if (test.kind === 'json') return jsonToFilter(field, test);
  // Prisma's own tests are NULL on a NULL field, so that NOT would drop its row. One on a required field is an error.
  const present = (key: string, { isRequired, isList }: PrismaField): Filter =>
    isList ? { NOT: { [key]: { equals: null } } } : isRequired || { [key]: { not: null } };
  if (test.kind === 'array' && test.values.length === 0) return NEEDS_ALL[test.operator];
  return joinFilters('AND', [
    presentToFilter(model, field, test),
    present(name, field),
    test.kind !== 'fields' || present(test.other, other as PrismaField),
  ]);
}

/** Prisma loads JSON's null as null, and a NULL list as an empty one. */
function isNull(name: string, { type, isRequired, isList }: PrismaField): Filter {
  if (isList) return false;
  return type === 'Json' ? { [name]: { equals: ANY_NULL } } : !isRequired && { [name]: null };
}

function presentToFilter(
  model: Model,
  field: PrismaField,
  test: Exclude<FieldTest, { kind: 'null' | 'json' }>,
): Filter {
  const name = test.field;
  switch (test.kind) {
    case 'compare':
      return compare(name, field, test.operator, test.value);
    case 'in':
      return isIn(name, field, test.values);
    case 'day':
      return compare(name, field, test.operator, new Date(test.value));
    case 'decimal':
      if (field.type === 'Decimal') return { [name]: { [KEYS[test.operator]]: test.value } };
      if (test.value.includes('.'))
        throw refuseField(name, 'Prisma compares a BigInt with whole numbers only; give a bigint');
      return compare(name, field, test.operator, BigInt(test.value));
    case 'text': {
      const { operator, value } = test;
      if (field.values)
        return isIn(
          name,
          field,
          field.values.filter((label) => label[STRING_METHODS[operator]](value)),
        );
      if (field.native?.[0] === 'Uuid')
        throw refuseField(name, `Prisma has no ${operator} for a UUID; compare the whole value`);
      if (model.provider === 'sqlite') return { [name]: rangeOfPrefix(value) };
      // Prisma puts the value into a LIKE pattern as it is.
      return { [name]: { [operator]: value.replace(/[\\%_]/g, '\\$&') } };
    }
    case 'array': {
      const possible = test.values.filter((value) => canHold(field, value));
      const isPossible = NEEDS_ALL[test.operator]
        ? possible.length === test.values.length
        : possible.length > 0;
      return (
        isPossible && { [name]: { [test.operator]: possible.map((value) => exactValue(field.type, value)) } }
      );
    }
    case 'fields': {
      const other = scalarOf(model, test.other);
      const storageOf = ({ type, native = [] }: PrismaField) =>
        /^(Real|Uuid|Date|Timestamptz)$/.test(`${native[0]}`) ? native[0] : type;
      const hasMicroseconds = ({ native = [] }: PrismaField) =>
        /^Timestamp/.test(`${native[0]}`) && !(Number(native[1]) <= 3);
      if (storageOf(field) !== storageOf(other) || hasMicroseconds(field) || hasMicroseconds(other))
        throw refuseField(
          name,
          `Prisma compares it with field("${test.other}") exactly only if both have one type, and no microseconds. Keep the result in a generated column`,
        );
      return { [name]: { [KEYS[test.operator]]: fieldRef(model.name, test.other) } };
    }
  }
}
