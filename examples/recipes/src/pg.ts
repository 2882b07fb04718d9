// pg.ts
import type { Plan } from '@bouncer/core';
import { type ColumnType, declareColumn, planToSql } from '@bouncer/core/sql';

export interface Table {
  table: string;
  columns: Record<string, ColumnType>;
  relations?: Record<string, Table & { on: Record<string, string> }>;
}

const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** The plan as SQL for PostgreSQL. `param` takes a value, and gives the text that stands for it. */
export function toSql(plan: Plan, root: Table, param: (value: unknown) => string): string {
  const writer = { dialect: 'postgres', join: (parts: string[]) => parts.join(''), param } as const;
  return planToSql<string, Table>(plan, root, {
    column({ table, columns }, field, alias) {
      if (!Object.hasOwn(columns, field)) throw new Error(`Declare the column "${field}" of ${table}`);
      return declareColumn(writer, field, `${quote(alias ?? table)}.${quote(field)}`, columns[field]);
    },
    from: ({ table }, alias) => `${quote(table)} as ${quote(alias)}`,
    isSameTable: (first, second) => first.table === second.table,
  }).join('');
}

/** For `pool.query()`. */
export function selectAllowed(plan: Plan, root: Table): { text: string; values: unknown[] } {
  const values: unknown[] = [];
  const allowed = toSql(plan, root, (value) => `$${values.push(value)}`);
  return { text: `select * from ${quote(root.table)} where ${allowed}`, values };
}
