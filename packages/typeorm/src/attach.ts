import type { Attach } from '@bouncer/core';
import { attachRows, createSqlSource } from '@bouncer/core/sql';
import type { ObjectLiteral, Repository } from 'typeorm';
import { dialectOf, PREFIX, startWriting } from './builder';
import { keyOf } from './keys';
import { columnOf, relationsOf, type Source } from './source';

/**
 * Attaches an entity, or an array of them, to its repository. A check reads the entity's own fields from the object,
 * and asks the database about its relations. It runs no query, and passes null and undefined through.
 *
 * @example
 * await mine.authorize('task:update', { task: attach(await tasks.findOneBy({ id }), tasks) });
 */
export function attach<Rows extends object | null | undefined, Entity extends ObjectLiteral>(
  rows: Rows,
  repository: Repository<Entity>,
): Attach<Rows> {
  const metadata = repository?.metadata;
  if (!metadata?.columns) throw new TypeError('The second argument of attach must be a repository');
  const { manager } = repository;
  const { driver } = manager.connection;
  const root: Source = { metadata, hasDeleted: false, relations: relationsOf(metadata, 'join') };

  function start() {
    const { builder, values } = startWriting(driver);
    function run(query: string[]): Promise<unknown[]> {
      const parameters = Object.fromEntries(
        values.map((value, position) => [`bouncer_${position + 1}`, value]),
      );
      const text = query.join('').replaceAll(PREFIX, 'bouncer_');
      // TypeORM 0.3 has a third parameter.
      const [sql, bound] = Reflect.apply(driver.escapeQueryWithParameters, driver, [text, parameters, {}]);
      return manager.query(sql, bound);
    }
    return { builder, raw: (text: string) => text, run };
  }
  const dialect = dialectOf(driver);
  return attachRows(rows, {
    ...createSqlSource<string, Source>({ identity: [manager, metadata], root, start }),
    // An embedded entity that holds a relation counts as one.
    isRelation: (name) => metadata.relations.some(({ propertyPath }) => propertyPath.split('.')[0] === name),
    keyOf: (row, field) => keyOf(row, columnOf(root, field).column, dialect, driver),
  });
}
