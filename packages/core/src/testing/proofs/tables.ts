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
  /** The relations that lead to it. */
  readonly path: string;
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
export function inferTable(conditions: readonly Condition[], trees: readonly string[] = []): Table {
  const tables: Table[] = [];
  /** A table's path, and then a relation that leads back to it. */
  let missed: string | undefined;
  function addTable(path: string): Table {
    const table = { path, fields: new Map(), relations: new Map() };
    tables.push(table);
    return table;
  }

  function follow(table: Table, test: RelationTest): Table {
    const path = table.path + quote(test.relation);
    const relation = table.relations.get(test.relation) ?? {
      table: trees.includes(path) ? table : addTable(path),
      to: undefined,
    };
    if (isTreeTest(test) && relation.table !== table) missed ??= path;
    table.relations.set(test.relation, relation);
    noteRelation(table, relation, test);
    return relation.table;
  }
  function visit(table: Table, condition: Condition): void {
    if ('field' in condition) return noteField(table, condition);
    const inner = 'relation' in condition ? follow(table, condition) : table;
    for (const part of partsOf(condition)) visit(inner, part);
  }
  const root = addTable('');
  for (const condition of conditions) visit(root, condition);
  // What was taken for two tables is one.
  if (missed) return inferTable(conditions, [...trees, missed]);
  tables.forEach(checkTypes);
  return root;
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
