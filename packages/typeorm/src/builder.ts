// TypeORM's entities and columns, as core takes them.
import type { Dialect, SqlBuilder } from '@bouncer/core/sql';
import type { Driver, EntityMetadata } from 'typeorm';
import { describeColumn, typeOf } from './column';
import { columnOf, type Source } from './source';

const DIALECTS: Record<string, Dialect> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  sqlite: 'sqlite',
  'better-sqlite3': 'sqlite',
  sqljs: 'sqlite',
};

// No name holds a NUL, so these stand in the text until their own is known.
export const OWNER = '\0owner';
export const PREFIX = '\0prefix';

export function tableOf(driver: Driver, { tablePath }: EntityMetadata): string {
  return tablePath
    .split('.')
    .map((name) => name && driver.escape(name))
    .join('.');
}

/** What writes one query. */
interface Writing {
  readonly builder: SqlBuilder<string, Source>;
  /** Of the parameters, each of which is named `PREFIX` and its place here, from 1. */
  readonly values: unknown[];
  /** Whether a key has led to a child entity, and so perhaps to a row of another kind. */
  hasChildEntity(): boolean;
}

export function dialectOf(driver: Driver): Dialect {
  const dialect = DIALECTS[driver.options.type];
  if (!dialect)
    throw new TypeError(
      `Bouncer supports TypeORM on PostgreSQL, MySQL and SQLite, and not on ${driver.options.type}`,
    );
  return dialect;
}

export function startWriting(driver: Driver): Writing {
  const dialect = dialectOf(driver);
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
        ? {
            sql: reference,
            dialect,
            bind: writer.param,
            isExactNumber: /^(bigintString|decimal)$/.test(`${typeOf(column, driver, dialect)}`),
          }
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
  return { builder, values, hasChildEntity: () => hasChildEntity };
}
