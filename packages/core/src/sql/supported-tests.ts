// Which tests a column of each type takes. Every translator refuses the rest, in the same words.
import {
  type Comparison,
  type ConditionOf,
  DAY,
  DECIMAL,
  type FieldTest,
  unknownKindError,
} from '../conditions/condition';
import { dialectOf } from './dialects';
import { checkValue, refuseField, type SqlColumn } from './sql-column';

export type ColumnTraits = Pick<
  SqlColumn<unknown>,
  'type' | 'items' | 'dialect' | 'isExactNumber' | 'onlyValues' | 'storage'
>;

type OperatorOf<Kind> = (FieldTest & { kind: Kind } & { operator: unknown })['operator'] & string;

const COMPARISONS: Record<Comparison, true> = { eq: true, lt: true, lte: true, gt: true, gte: true };
const OPERATORS: {
  [Kind in Extract<FieldTest, { operator: unknown }>['kind']]: Record<OperatorOf<Kind>, true>;
} = {
  compare: COMPARISONS,
  decimal: COMPARISONS,
  day: COMPARISONS,
  fields: COMPARISONS,
  text: { startsWith: true, endsWith: true, contains: true },
  array: { hasSome: true, hasEvery: true },
};

const UNCHANGED = 'pass the result of plan() unchanged';

/**
 * Throws unless the database can make the test exactly, on a column with these traits. `other` is the second
 * column of a comparison of two.
 *
 * @example
 * checkTest(condition, { type: 'uuid', dialect: 'postgres' });
 */
export function checkTest(test: FieldTest, column: ColumnTraits, other: ColumnTraits = {}): void {
  const { field } = test;
  const { type } = column;
  const dialect = dialectOf(column);
  const need = (isMet: unknown, problem: string) => {
    if (!isMet) throw refuseField(field, problem);
  };
  const needType = (wanted: string, name: string) =>
    need(!type || type === wanted, `${name} needs a column of the type ${wanted}, and this one's is ${type}`);
  if ('operator' in test) need(Object.hasOwn(OPERATORS[test.kind] ?? {}, test.operator), UNCHANGED);

  const limit = column.onlyValues ?? other.onlyValues;
  need(!limit || /^(null|compare|in)$/.test(test.kind), `${limit}`);

  switch (test.kind) {
    case 'null':
      break;
    case 'compare':
    case 'in':
      for (const value of test.kind === 'in' ? test.values : [test.value]) checkValue(column, field, value);
      break;
    case 'text':
      checkValue({ type: type === 'uuid' ? 'string' : type }, field, test.value);
      break;
    case 'array':
      need(
        dialect.arrayToSql,
        `has, hasSome and hasEvery need PostgreSQL's arrays; on ${column.dialect}, keep the items in a related table`,
      );
      needType('array', 'a test with has');
      for (const value of test.values) {
        need(
          typeof value !== 'object',
          'the dates in an array cannot be compared exactly; keep them in a related table',
        );
        need(
          !/^(decimal|day|json)$/.test(`${column.items?.type}`),
          `an array of the type ${column.items?.type} cannot be searched; keep the items in a related table`,
        );
        checkValue(column.items ?? {}, field, value);
      }
      break;
    case 'json':
      needType('json', 'a path');
      for (const value of [...test.path, ...test.values]) if (value !== null) checkValue({}, field, value);
      break;
    case 'day':
      need(DAY.test(test.value), UNCHANGED);
      need(type !== 'date', 'it loads as a Date, so compare it with one, and not with day()');
      // A day may be kept as text.
      if (type !== 'string') needType('day', 'day()');
      break;
    case 'decimal':
      need(DECIMAL.test(test.value), UNCHANGED);
      if (!column.isExactNumber) {
        need(!dialect.lacksDecimals, `${dialect.lacksDecimals}`);
        needType('decimal', 'decimal()');
      }
      break;
    case 'fields': {
      const [ours, theirs] = [type, other.type].map((one) => (one === 'uuid' ? 'string' : one));
      const fits = ({ type: own, isExactNumber }: ColumnTraits) =>
        !own ||
        /^(number|bigint|date|day)$/.test(own) ||
        isExactNumber ||
        (own === 'decimal' && !dialect.lacksDecimals) ||
        (test.operator === 'eq' && /^(string|uuid|boolean)$/.test(own));
      const isAlike = !ours || !theirs || (ours === theirs && column.storage === other.storage);
      need(
        isAlike && fits(column) && fits(other),
        `field("${test.other}") needs two columns of one type: numbers, dates or days, or for equality also strings or booleans. Keep the result in a generated column`,
      );
      break;
    }
    default:
      throw unknownKindError(test);
  }
  const problem = dialect.findProblem?.(test);
  need(!problem, `${problem}`);
}

/** `column` is that of the bound, if it is a field. A bound that is a number is written into the SQL. */
export function checkCount({ relation, operator, bound }: ConditionOf<'count'>, column?: ColumnTraits): void {
  if (!Object.hasOwn(COMPARISONS, operator) || !(column || Number.isSafeInteger(bound)))
    throw refuseField(relation, UNCHANGED);
  const { type = 'number', isExactNumber, onlyValues } = column ?? {};
  if (onlyValues || !(isExactNumber || type === 'number' || type === 'bigint'))
    throw refuseField(
      relation,
      onlyValues ?? `its count needs a field() that holds a number, and this one holds a ${type}`,
    );
}
