// Whether the related rows of each of many rows meet a condition. Prisma has no recursive query, so a tree is read
// level by level, and what leads to one step by step.
import type { Condition } from '@bouncer/core';
import type { RelationTest } from '@bouncer/core/sql';
import { type Client, findByKeys, type Key, type Row, selecting, textOf } from './find-by-keys';
import type { Model } from './model';
import { relationOf, translate } from './translate';

/** A relation. `theirs` is undefined for an implicit many-to-many, which is reached from the row's id. */
interface Join {
  readonly related: Model;
  readonly ours: readonly string[];
  readonly theirs: readonly string[] | undefined;
}

export function joinOf(model: Model, test: RelationTest): Join {
  const { type, on } = relationOf(model, test.relation, test.kind === 'exists' ? test.to : 'one');
  if (test.kind === 'ancestors' && type !== model.name)
    throw new TypeError(
      `viaAncestors needs a relation from a model to itself, and "${test.relation}" leads to another. Reach that model with via(), and use viaAncestors there`,
    );
  const related = model.models()[type] as Model;
  return { related, ours: on ? Object.values(on) : (model.key as string[]), theirs: on && Object.keys(on) };
}

const valuesOf = (row: Row, fields: readonly string[]): Key => fields.map((field) => row[field] ?? null);

function hasTree(condition: Condition | undefined): boolean {
  if (!condition || 'field' in condition) return false;
  return 'conditions' in condition
    ? condition.conditions.some(hasTree)
    : condition.kind === 'ancestors' || hasTree(condition.condition);
}

/** What must be loaded of a row, to go on from it. */
function fieldsFor(model: Model, condition: Condition | undefined): readonly string[] {
  if (!condition || 'field' in condition || !hasTree(condition)) return model.key as string[];
  if ('conditions' in condition) return condition.conditions.flatMap((part) => fieldsFor(model, part));
  if (condition.kind === 'not') return fieldsFor(model, condition.condition);
  const { ours, theirs = [] } = joinOf(model, condition);
  return [...ours, ...(condition.kind === 'ancestors' ? theirs : [])];
}

/** The rows need not be stored, and only their keys are read. */
export async function testRelation(
  db: Client,
  model: Model,
  test: RelationTest,
  rows: readonly Row[],
): Promise<boolean[]> {
  const { related, ours, theirs } = joinOf(model, test);
  const { relation, condition } = test;
  const keys = rows.map((row) => valuesOf(row, ours));
  if (!hasTree(test)) {
    const search = theirs
      ? { model: related, fields: theirs, filter: condition ? translate(condition, related) : true }
      : { model, fields: ours, filter: translate(test, model) };
    return (await findByKeys(db, search, keys)).map((found) => found.length > 0);
  }

  const select = selecting(fieldsFor(related, condition));
  let lists: Row[][];
  if (test.kind === 'ancestors') lists = await findAncestors(db, { related, ours, theirs }, select, rows);
  else if (theirs)
    lists = await findByKeys(db, { model: related, fields: theirs, filter: true, select }, keys);
  else {
    const found = await findByKeys(
      db,
      { model, fields: ours, filter: true, select: { [relation]: { select } } },
      keys,
    );
    lists = found.map(([row]) => (row?.[relation] ?? []) as Row[]);
  }
  const all = [...new Set(lists.flat())];
  const results = condition && (await testStored(db, related, condition, all));
  const passing = new Set(all.filter((_, position) => results?.[position] ?? true));
  return lists.map((list) => list.some((row) => passing.has(row)));
}

/** The rows have the fields that `fieldsFor` gives. */
async function testStored(db: Client, model: Model, condition: Condition, rows: Row[]): Promise<boolean[]> {
  if ('field' in condition || !hasTree(condition)) {
    const fields = model.key as string[];
    const keys = rows.map((row) => valuesOf(row, fields));
    return (await findByKeys(db, { model, fields, filter: translate(condition, model) }, keys)).map(
      (found) => found.length > 0,
    );
  }
  if ('relation' in condition) return testRelation(db, model, condition, rows);
  if (condition.kind === 'not')
    return (await testStored(db, model, condition.condition, rows)).map((holds) => !holds);
  const results: boolean[][] = [];
  for (const part of condition.conditions) results.push(await testStored(db, model, part, rows));
  const holds = (position: number) => (result: boolean[]) => result[position];
  return rows.map((_, position) =>
    condition.kind === 'and' ? results.every(holds(position)) : results.some(holds(position)),
  );
}

/** A chain ends at the row itself: as it is stored, it may have another parent than it is about to get. */
async function findAncestors(db: Client, join: Join, select: Row, rows: readonly Row[]): Promise<Row[][]> {
  const { related: model, ours, theirs: fields = [] } = join;
  const search = { model, fields, filter: true, select: { ...select, ...selecting(ours) } };
  const loaded = new Map<string, Row | undefined>();
  let walks = rows.map((row) => ({
    last: row,
    chain: [] as Row[],
    seen: new Set([textOf(valuesOf(row, fields))]),
  }));
  const chains = walks.map(({ chain }) => chain);
  while (walks.length > 0) {
    const wanted = walks.map(({ last }) => valuesOf(last, ours)).filter((key) => !loaded.has(textOf(key)));
    for (const [position, [row]] of (await findByKeys(db, search, wanted)).entries())
      loaded.set(textOf(wanted[position] as Key), row);
    walks = walks.filter((walk) => {
      const parent = loaded.get(textOf(valuesOf(walk.last, ours)));
      const text = parent && textOf(valuesOf(parent, fields));
      if (!parent || walk.seen.has(text as string)) return false;
      walk.seen.add(text as string);
      walk.chain.push(parent);
      walk.last = parent;
      return true;
    });
  }
  return chains;
}
