// How a relation joins, and loading the rows that it leads to.
import type { RelationTest } from '@bouncer/core/sql';
import { type Client, findByKeys, type Key, type Row } from './find-by-keys';
import type { Model } from './model';
import { relationOf } from './translate';
import type { Filter, Where } from './where';

/** A relation. `theirs` is undefined for an implicit many-to-many, which is reached from the row's id. */
export interface Join {
  readonly model: Model;
  readonly relation: string;
  readonly related: Model;
  readonly ours: readonly string[];
  readonly theirs: readonly string[] | undefined;
  /** In a tree, the fields that tell a row from the others. Otherwise none. */
  readonly identity: readonly string[];
}

export const isTree = ({ kind }: RelationTest): boolean => kind === 'ancestors' || kind === 'ancestorsUntil';

export function joinOf(model: Model, test: RelationTest): Join {
  const { relation } = test;
  const to = test.kind === 'exists' ? test.to : test.kind === 'count' ? 'many' : undefined;
  const { type, on, isList } = relationOf(model, relation, to);
  if (isTree(test) && type !== model.name)
    throw new TypeError(
      `viaAncestors needs a relation from a model to itself, and "${relation}" leads to another. Reach that model with via(), and use viaAncestors there`,
    );
  const [ours, theirs] = [on ? Object.values(on) : (model.key as string[]), on && Object.keys(on)];
  const identity = !isTree(test) ? [] : isList ? ours : (theirs as string[]);
  return { model, relation, related: model.models()[type] as Model, ours, theirs, identity };
}

export const valuesOf = (row: Row, fields: readonly string[]): Key =>
  fields.map((field) => row[field] ?? null);

/** For each key of `ours`, the related rows that pass the filter. */
export async function findRelated(
  db: Client,
  { model, relation, related, ours, theirs }: Join,
  select: Where,
  filter: Filter,
  keys: readonly Key[],
): Promise<Row[][]> {
  if (theirs) return findByKeys(db, { model: related, fields: theirs, filter, select }, keys);
  const nested = { [relation]: { select, ...(typeof filter === 'object' && { where: filter }) } };
  const found = await findByKeys(db, { model, fields: ours, filter: filter !== false, select: nested }, keys);
  return found.map(([row]) => (row?.[relation] ?? []) as Row[]);
}
