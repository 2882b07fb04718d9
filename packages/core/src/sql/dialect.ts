import type { SqlParts } from './parts';

/** `mysql` is MariaDB too. */
export type Dialect = 'postgres' | 'sqlite' | 'mysql';

/** MySQL's collations ignore letter case, accents or trailing spaces. Its bytes in UTF-8 ignore nothing. */
export function exactText<Sql>(text: SqlParts<Sql>, dialect: Dialect | undefined): SqlParts<Sql> {
  if (dialect === 'mysql') return ['cast(convert(', ...text, ' using utf8mb4) as binary)'];
  return ['cast(', ...text, dialect === 'sqlite' ? ' as text) collate binary' : ' as text)'];
}
