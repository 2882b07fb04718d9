// From a condition to a formula, in which there are fewer kinds of test.
import { compileCondition } from '../../conditions/compile';
import type { Comparison, Condition, ConditionOf, FieldTest, RelationTest } from '../../conditions/condition';
import { encodeCondition } from '../../snapshot/format';
import type { Formula, Formulas, RelationAtom } from './formula';
import type { Relation, Table } from './tables';

/** What a test of a relation is about. */
export type Link = Pick<RelationAtom, 'name' | 'relation'>;

export function toFormula(formulas: Formulas, table: Table, condition: Condition): Formula {
  if ('field' in condition) return fieldToFormula(formulas, table, condition);
  if ('relation' in condition) return relationToFormula(formulas, table, condition);
  if (condition.kind === 'not') return formulas.not(toFormula(formulas, table, condition.condition));
  return formulas.join(
    condition.kind,
    condition.conditions.map((part) => toFormula(formulas, table, part)),
  );
}

export function fieldToFormula(formulas: Formulas, table: Table, test: FieldTest): Formula {
  const literalOf = (own: FieldTest) =>
    formulas.literal(
      [table.path, encodeCondition(own)],
      own.kind === 'fields' ? [own.field, own.other] : [own.field],
      () => ({
        kind: 'field',
        table,
        test: own,
        compiled: compileCondition(own),
      }),
    );
  if (test.kind !== 'array') return literalOf(test);
  // Each value is in the array or not, whatever the others are.
  const each = test.values.map((value) => literalOf({ ...test, operator: 'hasSome', values: [value] }));
  if (test.operator === 'hasSome') return formulas.any(each);
  return formulas.all([formulas.not(literalOf({ kind: 'null', field: test.field })), ...each]);
}

function relationToFormula(formulas: Formulas, table: Table, test: RelationTest): Formula {
  const relation = table.relations.get(test.relation) as Relation;
  const link = { name: test.relation, relation };
  const ofRelated = (part?: Condition) =>
    part ? toFormula(formulas, relation.table, part) : formulas.always;
  const inner = ofRelated(test.condition);
  switch (test.kind) {
    case 'exists':
      return atLeast(formulas, link, 1, inner);
    case 'ancestors':
      return someAncestor(formulas, link, inner, formulas.never);
    case 'ancestorsUntil':
      return someAncestor(formulas, link, inner, ofRelated(test.until));
    case 'count':
      return countToFormula(formulas, table, link, inner, test);
  }
}

export function atLeast(
  formulas: Formulas,
  { name, relation }: Link,
  count: number,
  inner: Formula,
): Formula {
  if (count <= 0) return formulas.always;
  return formulas.literal(['atLeast', relation.table.path, name, count, inner.id], [name], () => ({
    kind: 'atLeast',
    name,
    relation,
    count,
    inner,
  }));
}

export function someAncestor(
  formulas: Formulas,
  { name, relation }: Link,
  inner: Formula,
  until: Formula,
): Formula {
  return formulas.literal(['tree', relation.table.path, name, inner.id, until.id], [name], () => ({
    kind: 'tree',
    name,
    relation,
    inner,
    until,
  }));
}

/** That the number of related rows is below a number, or above it. */
export function countBeyond(
  formulas: Formulas,
  link: Link,
  inner: Formula,
  side: 'below' | 'above',
  bound: number,
): Formula {
  return side === 'below'
    ? formulas.not(atLeast(formulas, link, Math.ceil(bound), inner))
    : atLeast(formulas, link, Math.floor(bound) + 1, inner);
}

function countToFormula(
  formulas: Formulas,
  table: Table,
  link: Link,
  inner: Formula,
  { operator, bound }: ConditionOf<'count'>,
): Formula {
  const beyond = (kind: 'below' | 'above') =>
    typeof bound === 'number'
      ? countBeyond(formulas, link, inner, kind, bound)
      : formulas.literal(
          [kind, table.path, link.name, bound.field, inner.id],
          [link.name, bound.field],
          () => ({
            ...link,
            kind,
            table,
            field: bound.field,
            inner,
          }),
        );
  const [below, above] = [beyond('below'), beyond('above')];
  const tests: Record<Comparison, Formula[]> = {
    lt: [below],
    gt: [above],
    lte: [formulas.not(above)],
    gte: [formulas.not(below)],
    eq: [formulas.not(below), formulas.not(above)],
  };
  const isNull =
    typeof bound === 'number'
      ? formulas.never
      : fieldToFormula(formulas, table, { kind: 'null', field: bound.field });
  return formulas.all([formulas.not(isNull), ...tests[operator]]);
}
