// Whether the related rows of each of many rows meet a condition. Prisma's where has no trees and no counts, so what
// leads to one of those is read step by step.
import type { Condition } from '@bouncer/core';
import { matchesCount, type RelationTest } from '@bouncer/core/sql';
import { findAncestors } from './ancestors';
import { type Client, findByKeys, type Row, selecting } from './find-by-keys';
import { findRelated, isTree, joinOf, valuesOf } from './joins';
import type { Model } from './model';
import { translate } from './translate';

function needsSteps(condition: Condition | undefined): boolean {
  if (!condition || 'field' in condition) return false;
  if ('conditions' in condition) return condition.conditions.some(needsSteps);
  return (condition.kind !== 'not' && condition.kind !== 'exists') || needsSteps(condition.condition);
}

/** What must be loaded of a row, to go on from it. */
function fieldsFor(model: Model, condition: Condition | undefined): readonly string[] {
  if (!condition || 'field' in condition || !needsSteps(condition)) return model.key as string[];
  if ('conditions' in condition) return condition.conditions.flatMap((part) => fieldsFor(model, part));
  if (condition.kind === 'not') return fieldsFor(model, condition.condition);
  const { ours, identity } = joinOf(model, condition);
  const { bound } = condition as { bound?: { field?: string } };
  return [...ours, ...identity, ...(bound?.field === undefined ? [] : [bound.field])];
}

/** The rows need not be stored, and only their keys are read. */
export async function testRelation(
  db: Client,
  model: Model,
  test: RelationTest,
  rows: readonly Row[],
): Promise<boolean[]> {
  const join = joinOf(model, test);
  const { related, ours, theirs } = join;
  const keys = rows.map((row) => valuesOf(row, ours));
  const toFilter = (condition: Condition | undefined) => (condition ? translate(condition, related) : true);
  if (!needsSteps(test)) {
    const search = theirs
      ? { model: related, fields: theirs, filter: toFilter(test.condition) }
      : { model, fields: ours, filter: translate(test, model) };
    return (await findByKeys(db, search, keys)).map((found) => found.length > 0);
  }

  // A condition that Prisma can test goes into the query for the related rows, but for a tree's, which must not end the walk.
  const later = isTree(test) || needsSteps(test.condition) ? test.condition : undefined;
  const until = test.kind === 'ancestorsUntil' ? test.until : undefined;
  const fields = [...fieldsFor(related, later), ...fieldsFor(related, until)];
  const stopsAt = async (level: Row[]) =>
    until ? testStored(db, related, until, level) : level.map(() => test.kind === 'ancestorsUntil');
  const lists = isTree(test)
    ? await findAncestors(db, join, fields, stopsAt, rows)
    : await findRelated(db, join, selecting(fields), toFilter(later ? undefined : test.condition), keys);
  const all = [...new Set(lists.flat())];
  const results = later && (await testStored(db, related, later, all));
  const passing = new Set(all.filter((_, position) => results?.[position] ?? true));
  return lists.map((list, position) => {
    const count = list.filter((row) => passing.has(row)).length;
    return test.kind === 'count' ? matchesCount(rows[position] as Row, test, count) : count > 0;
  });
}

/** The rows have the fields that `fieldsFor` gives. */
async function testStored(db: Client, model: Model, condition: Condition, rows: Row[]): Promise<boolean[]> {
  if ('field' in condition || !needsSteps(condition)) {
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
