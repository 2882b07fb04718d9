// For a database that would take true for 1, or "1" for 1, in JSON. Each value is tested with its type.
import type { JsonScalar } from '../conditions/condition';
import type { BindText } from './dialect';
import { joinSql, listSql, type SqlParts } from './parts';

/** What is at a path. Each is a function, since it binds the path each time. */
export interface JsonAt<Sql> {
  /** The name of its type in lower case, and 'null' where it is missing. */
  type(): SqlParts<Sql>;
  scalar(): SqlParts<Sql>;
}

/** How the values of one JavaScript type are found: the names of their types in SQL, and how to read each side. */
export interface JsonType<Sql> {
  readonly names: string;
  read(text: SqlParts<Sql>): SqlParts<Sql>;
  /** The value as it is bound. The default is its text. */
  write?(value: JsonScalar): string;
}

export const JSON_NUMBER: { names: string; read<Sql>(text: SqlParts<Sql>): SqlParts<Sql> } = {
  names: "'integer', 'real', 'double', 'decimal', 'unsigned integer'",
  read: (text) => ['cast(', ...text, ' as double)'],
};

export function isAmongTyped<Sql>(
  at: JsonAt<Sql>,
  types: Record<'string' | 'number' | 'boolean', JsonType<Sql>>,
  values: readonly JsonScalar[],
  bind: BindText<Sql>,
): SqlParts<Sql> {
  const tests: SqlParts<Sql>[] = values.includes(null) ? [[...at.type(), " = 'null'"]] : [];
  for (const [name, { names, read, write = String }] of Object.entries(types)) {
    const wanted = values.filter((value) => typeof value === name);
    if (wanted.length === 0) continue;
    // CASE keeps a value of another type from being cast, which is an error in MySQL's updates.
    const test = ['case when ', ...at.type(), ` in (${names}) then `, ...read(at.scalar()), ' in ('];
    tests.push([...test, ...listSql(wanted.map((value) => read([bind(write(value))]))), ') else 1 = 0 end']);
  }
  return joinSql('or', tests);
}
