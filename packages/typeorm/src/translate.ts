// From a plan to SQL text with named parameters.
import { createHash } from 'node:crypto';
import type { Plan } from '@bouncer/core';
import { type Dialect, planToSql, type SqlBuilder } from '@bouncer/core/sql';
import type { Driver, EntityMetadata } from 'typeorm';
import { describeColumn } from './column';
import { columnOf, relationsOf, type Source, type Strategy } from './source';

const DIALECTS: Record<string, Dialect> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  sqlite: 'sqlite',
  'better-sqlite3': 'sqlite',
  sqljs: 'sqlite',
};

export interface Translation {
  /** The condition, where `owner` is the SQL that names the entity's table in the query. */
  sqlFor(owner: string): string;
  readonly parameters: Record<string, unknown>;
}

// No name holds a NUL, so these stand in the text until their own is known.
const OWNER = '\0owner';
const PREFIX = '\0prefix';

export function tableOf(driver: Driver, { tablePath }: EntityMetadata): string {
  return tablePath
    .split('.')
    .map((name) => name && driver.escape(name))
    .join('.');
}

export function translate(
  plan: Plan,
  driver: Driver,
  metadata: EntityMetadata,
  withDeleted: boolean,
): Translation {
  const dialect = DIALECTS[driver.options.type];
  if (!dialect)
    throw new TypeError(
      `Bouncer supports TypeORM on PostgreSQL, MySQL and SQLite, and not on ${driver.options.type}`,
    );
  const values: unknown[] = [];
  const writer = {
    dialect,
    join: (parts: string[]) => parts.join(''),
    param: (value: unknown) => `:${PREFIX}${values.push(value)}`,
  };

  let hasChildEntity = false;
  const builder: SqlBuilder<string, Source> = {
    column(source, field, alias) {
      const { column, isKey } = columnOf(source, field);
      const reference = `${alias ?? OWNER}.${driver.escape(column.databaseName)}`;
      const described = isKey
        ? { sql: reference, dialect, bind: writer.param }
        : describeColumn(writer, driver, field, column, reference);
      // An outer join can make any column NULL, and a view that is mapped as an entity says that none is.
      const isNeverNull = isKey && (column.isPrimary || (!column.isNullable && source.metadata.synchronize));
      return {
        ...described,
        notNull: isNeverNull && alias !== undefined && source.metadata.tableType !== 'view',
      };
    },
    from({ metadata: related, kinds, hasDeleted }, alias) {
      hasChildEntity ||= related.tableType === 'entity-child' && !kinds && !hasDeleted;
      const nameOf = (column?: { databaseName: string }) => driver.escape(column?.databaseName as string);
      const filters = [
        ...(related.deleteDateColumn && !hasDeleted ? [`${nameOf(related.deleteDateColumn)} is null`] : []),
        ...(kinds ? [`${nameOf(related.discriminatorColumn)} in (${kinds.map(writer.param)})`] : []),
      ];
      const table = tableOf(driver, related);
      return `${filters.length > 0 ? `(select * from ${table} where ${filters.join(' and ')})` : table} as ${alias}`;
    },
    isSameTable(first, second) {
      const hasOtherRows =
        (first.hasDeleted && !second.hasDeleted) ||
        (second.kinds && !second.kinds.includes(first.metadata.discriminatorValue));
      return first.metadata.tablePath === second.metadata.tablePath && (hasOtherRows ? undefined : true);
    },
    describe: (source) => ({
      name: source.metadata.name,
      advice: { relation: 'Declare it on the entity.' },
    }),
    storedTable: (root) => ({ metadata: root.metadata, hasDeleted: true }),
  };
  const hasDeleted = withDeleted && !!metadata.deleteDateColumn;
  const readBy = (strategy: Strategy) =>
    planToSql(plan, { metadata, hasDeleted, relations: relationsOf(metadata, strategy) }, builder).join('');
  const byJoin = readBy('join');
  // A key may lead to a row of another kind than its relation's. A join loads that row, and a query does not.
  const text = hasChildEntity ? `(${byJoin} and ${readBy('query')})` : byJoin;

  // A repeated name overwrites the first in silence. These are the same only where the values are.
  const digest = createHash('sha256').update(JSON.stringify(values.map(describeValue)));
  const prefix = `bouncer_${digest.digest('hex').slice(0, 24)}_`;
  const sql = upperCaseKeywords(text).replaceAll(PREFIX, prefix);
  return {
    sqlFor: (owner) => sql.replaceAll(OWNER, () => owner),
    parameters: Object.fromEntries(values.map((value, position) => [prefix + (position + 1), value])),
  };
}

const describeValue = (value: unknown) =>
  `${typeof value} ${typeof value === 'object' ? Number(value) : value}`;

/** In an update, TypeORM takes any bare word that is a property's name, such as `text`, for that property. */
function upperCaseKeywords(text: string): string {
  return text.replace(/('[^']*'|"[^"]*"|`[^`]*`|\0\w+)|\w+/g, (word, kept) => kept ?? word.toUpperCase());
}
