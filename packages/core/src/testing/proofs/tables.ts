// A plan has no schema, so what is known of each table is taken from the tests that are made of it.

import {
  type Condition,
  type FieldTest,
  isTreeTest,
  partsOf,
  type RelationTest,
  type ValueType,
  valueTypeOf,
} from '../../conditions/condition';
import { quote } from './describe';
import { GaveUp } from './outcome';

export type FieldType = ValueType | 'decimal' | 'day' | 'json' | 'array';

export interface Table {
  readonly id: number;
  /** The types that its tests need a field to have. Fields that are compared with each other share one set. */
  readonly fields: Map<string, Set<FieldType>>;
  readonly relations: Map<string, Relation>;
}

export interface Relation {
  readonly table: Table;
  /** Undefined where only `viaAncestors` follows it. */
  to: 'one' | 'many' | undefined;
}

/** The types that one column can have at once. */
const COMPATIBLE = ['day string', 'decimal string', 'bigint decimal'];

/** It gives up if two tests cannot both be made of one row, since a check would then fail on every row. */
export function inferTable(conditions: readonly Condition[]): Table {
  const trees = new Set(conditions.flatMap(treesIn));
  const tables: Table[] = [];
  function addTable(): Table {
    const table = { id: tables.length, fields: new Map(), relations: new Map() };
    tables.push(table);
    return table;
  }

  function visit(table: Table, condition: Condition): void {
    if ('field' in condition) return noteField(table, condition);
    let inner = table;
    if ('relation' in condition) {
      const name = condition.relation;
      const relation = table.relations.get(name) ?? {
        table: trees.has(name) ? table : addTable(),
        to: undefined,
      };
      table.relations.set(name, relation);
      noteRelation(table, relation, condition);
      inner = relation.table;
    }
    for (const part of partsOf(condition)) visit(inner, part);
  }
  const root = addTable();
  for (const condition of conditions) visit(root, condition);
  tables.forEach(checkTypes);
  return root;
}

function treesIn(condition: Condition): string[] {
  return [...(isTreeTest(condition) ? [condition.relation] : []), ...partsOf(condition).flatMap(treesIn)];
}

function typesOf({ fields }: Table, field: string): Set<FieldType> {
  const types = fields.get(field) ?? new Set();
  fields.set(field, types);
  return types;
}

/** Undefined for a test that a field of any type can take. */
export function typeOfTest(test: FieldTest): FieldType | undefined {
  switch (test.kind) {
    case 'null':
    case 'fields':
      return undefined;
    case 'compare':
      return valueTypeOf(test.value);
    case 'in':
      return valueTypeOf(test.values[0]);
    case 'text':
      return 'string';
    default:
      return test.kind;
  }
}

function noteField(table: Table, test: FieldTest): void {
  const types = typesOf(table, test.field);
  const type = typeOfTest(test);
  if (type) types.add(type);
  if (test.kind !== 'fields') return;
  const others = typesOf(table, test.other);
  for (const other of others) types.add(other);
  for (const [field, own] of table.fields) if (own === others) table.fields.set(field, types);
}

function noteRelation(table: Table, relation: Relation, test: RelationTest): void {
  if (test.kind === 'count' && typeof test.bound === 'object') typesOf(table, test.bound.field);
  const to = test.kind === 'exists' ? test.to : test.kind === 'count' ? 'many' : relation.to;
  if (relation.to && relation.to !== to)
    throw new GaveUp(`${quote(test.relation)}, which is tested as a relation to one row and as one to many`);
  relation.to = to;
}

function checkTypes({ fields, relations }: Table): void {
  for (const [field, types] of fields) {
    if (relations.has(field))
      throw new GaveUp(`${quote(field)}, which is tested as a field and as a relation`);
    const names = [...types].sort();
    if (names.length > 1 && !COMPATIBLE.includes(names.join(' ')))
      throw new GaveUp(`${quote(field)}, which is tested with values of the types ${names.join(' and ')}`);
  }
}
