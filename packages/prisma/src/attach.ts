import type { Attach } from '@bouncer/core';
import { checkOptions } from '@bouncer/core/adapter';
import { attachRows } from '@bouncer/core/sql';
import { testRelation } from './answers';
import { scalarOf } from './field-to-filter';
import type { Client } from './find-by-keys';
import { joinOf } from './joins';
import { checkModel, type PrismaModel } from './model';
import { traitsOf } from './traits';

/**
 * Attaches a row, or an array of rows, to its model. A check reads the row's own fields from the object, and asks the
 * database about its relations. It runs no query, and passes null and undefined through.
 *
 * @example
 * await mine.authorize('task:update', { task: attach(row, schema.Task, { db: prisma }) });
 */
export function attach<Rows extends object | null | undefined>(
  rows: Rows,
  model: PrismaModel<unknown>,
  options: { readonly db: object },
): Attach<Rows> {
  checkModel('attach', model);
  if (!model.key) throw new TypeError('The generated schema is from before attach; run prisma generate');
  checkOptions(options, {
    db: ['a Prisma client or a transaction', (value) => typeof Object(value).$queryRaw === 'function', true],
  });
  const db = options.db as Client;

  return attachRows(rows, {
    identity: [db, model],
    isRelation: (name) => model.fields[name]?.kind === 'object',
    joinOf(test) {
      const { ours, identity } = joinOf(model, test);
      return { fields: ours, ownKey: identity };
    },
    keyOf(row, name) {
      refuseNestedWrite(model, row, name);
      return { name, value: row[name], type: traitsOf(scalarOf(model, name)).type };
    },
    async answer(tests, keys) {
      const results: boolean[][] = [];
      // One after another, since a transaction has one connection.
      for (const test of tests) results.push(await testRelation(db, model, test, keys));
      return keys.map((_, position) => results.map((result) => result[position] as boolean));
    },
  });
}

const WRITES = ['connect', 'connectOrCreate', 'create', 'disconnect', 'delete', 'upsert'];

/** A row that holds `project: { connect }` is about to get another key than the one that it has. */
function refuseNestedWrite(
  { fields }: PrismaModel<unknown>,
  row: Record<string, unknown>,
  key: string,
): void {
  for (const [name, { on = {}, isList }] of Object.entries(fields)) {
    if (isList || !Object.values(on).includes(key)) continue;
    const given = Object.keys(row[name] ?? {});
    if (given.length > 0 && given.every((each) => WRITES.includes(each)))
      throw new TypeError(
        `"${name}" of the attached row is a nested write, which a check does not read. Set "${key}" in its place`,
      );
  }
}
