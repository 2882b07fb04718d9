// Drizzle's tables and columns, as core takes them.
import { refuseField, type SqlBuilder, type SqlColumn } from '@bouncer/core/sql';
import {
  aliasedTableColumn,
  Column,
  getViewName,
  is,
  SQL,
  type SQLWrapper,
  sql,
  Table,
  View,
} from 'drizzle-orm';
import { describeColumn, describeComputed } from './column';
import { fieldsOf, isSameTable, nameOf, pathOf, type Source } from './source';
import { isUnique } from './unique-keys';

/** The columns of each table, by alias and field. A check of an attached row asks for each many times. */
const described = new WeakMap<object, Map<string, SqlColumn<SQL>>>();

export const builder: SqlBuilder<SQL, Source> = {
  column({ table }, field, alias) {
    const known = described.get(table) ?? new Map<string, SqlColumn<SQL>>();
    const key = `${alias} ${field}`;
    const column = known.get(key) ?? describeField(table, field, alias);
    described.set(table, known.set(key, column));
    return column;
  },
  from({ table }, alias) {
    // By its path, since an alias is written as its bare name.
    const stored = is(table, Table) ? sql.join(pathOf(table).map(sql.identifier), sql`.`) : table;
    return sql`${stored} as ${sql.identifier(alias)}`;
  },
  isSameTable: (first, second) => isSameTable(first.table, second.table),
  isUnique: ({ table }, fields) => is(table, Table) && isUnique(table, fields),
  describe: (source) => ({
    columns: fieldsOf(source.table),
    name: nameOf(source.table),
    advice: {
      column:
        'If it is a relation, test it with is, some, every or none, and give toDrizzle the option "db".',
      relation:
        'Give toDrizzle the option "db", to use the relations that Drizzle knows, or describe it in the "relations" option.',
    },
  }),
  storedTable: (root) => (is(root.table, Table) ? root : undefined),
};

function describeField(table: Table | View, field: string, alias: string | undefined): SqlColumn<SQL> {
  const isView = is(table, View);
  const column = fieldsOf(table)[field];
  const owner = alias ?? (isView ? getViewName(table) : undefined);

  if (is(column, SQL.Aliased))
    return describeComputed(
      table as View,
      field,
      column.sql,
      sql`${sql.identifier(owner as string)}.${sql.identifier(column.fieldAlias)}`,
    );
  if (!is(column, Column))
    throw refuseField(field, 'it is not a single column of the view; select it by itself');
  return {
    ...describeColumn(column, sql`${owner ? keepingItsTable(aliasedTableColumn(column, owner)) : column}`),
    // An outer join, in the caller's query or in a view, makes any column NULL.
    notNull: column.notNull && alias !== undefined && !isView,
  };
}

/** `db.query` points every column that it can see in a condition at its own table. It cannot see this one. */
function keepingItsTable(column: Column): SQLWrapper {
  return { getSQL: () => sql`${column}`, shouldOmitSQLParens: () => true };
}
