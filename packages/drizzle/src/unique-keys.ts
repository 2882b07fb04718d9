// Drizzle takes `one()` over any columns. If several rows match, it loads one of them, and a query would see them all.
import type { Column, Table } from 'drizzle-orm';
import { fieldsOf, nameOf } from './source';

/** What the builder of a primary key, a unique constraint or an index gives, in any dialect. */
interface Constraint {
  readonly columns?: readonly Column[];
  readonly config?: {
    readonly unique?: boolean;
    readonly where?: unknown;
    readonly columns: readonly Column[];
  };
}

/** Whether the schema declares a key among these fields. */
export function isUnique(table: Table, fields: readonly string[]): boolean {
  const columns: Record<string, Column> = fieldsOf(table) as never;
  const joined = fields.flatMap((field) => columns[field] ?? []);
  const isJoined = ({ name }: Column) => joined.some((column) => column.name === name);
  return (
    joined.some((column) => column.primary || column.isUnique || column.columnType === 'MySqlSerial') ||
    declaredKeysOf(table).some((key) => key.every(isJoined))
  );
}

export function assertUnique(relation: string, table: Table, fields: readonly string[]): void {
  if (isUnique(table, fields)) return;
  throw new TypeError(
    `The relation "${relation}" is a one() over "${fields.join('", "')}" of "${nameOf(table)}", which is not declared unique, so a query could see rows that Drizzle does not load. Declare it unique, or if you know that it is, describe the relation in the "relations" option`,
  );
}

/** As each dialect's `getTableConfig` finds them. Importing those would bring all three dialects into a bundle. */
function declaredKeysOf(table: Table): (readonly Column[])[] {
  const read = (name: string) => Reflect.get(table, Symbol.for(`drizzle:${name}`));
  const extras = read('ExtraConfigBuilder')?.(read('ExtraConfigColumns')) ?? [];
  return (Object.values(extras).flat() as { build?(table: Table): Constraint }[]).flatMap((builder) => {
    const { columns, config } = builder.build?.(table) ?? {};
    const key = config ? config.unique && !config.where && config.columns : columns;
    return key && key.length > 0 ? [key] : [];
  });
}
