import type { Condition } from '../conditions/condition';
import { exactText } from './dialect';
import { joinSql, type SqlParts } from './parts';
import type { SqlColumn } from './sql-column';

/** The test on a column that is not NULL. A prefix keeps its index. */
export function testText<Sql>(
  { sql, dialect }: SqlColumn<Sql>,
  { operator, value }: Extract<Condition, { kind: 'text' }>,
  bind: (text: string) => Sql,
): SqlParts<Sql> {
  const pattern = (escaped: string, any: string) =>
    bind(`${operator === 'startsWith' ? '' : any}${escaped}${operator === 'endsWith' ? '' : any}`);
  // SQLite's LIKE ignores letter case, and its GLOB does not.
  if (dialect === 'sqlite') return [sql, ' glob ', pattern(value.replace(/[*?[]/g, '[$&]'), '*')];

  const like = () => pattern(escapeLike(value), '%');
  const text = exactText([sql], dialect);
  const tests: SqlParts<Sql>[] = [
    [...text, ' like ', ...(dialect === 'mysql' ? exactText([like()], dialect) : [like()]), " escape '!'"],
  ];
  if (dialect === 'mysql' && operator === 'startsWith') tests.unshift(...rangeOfPrefix(sql, value, bind));
  // The database may be SQLite.
  if (!dialect && value !== '') {
    const { length } = [...value];
    const from: SqlParts<Sql> = operator === 'startsWith' ? ['1'] : ['length(', ...text, `) - ${length - 1}`];
    tests.push(
      operator === 'contains'
        ? ['length(replace(', ...text, ', ', bind(value), ", '')) < length(", ...text, ')']
        : ['substr(', ...text, ', ', ...from, `, ${length}) = `, bind(value)],
    );
  }
  return joinSql('and', tests);
}

/** Not with a backslash, whose own spelling in SQL depends on the server's settings. */
const escapeLike = (text: string) => text.replace(/[%_!]/g, '!$&');

/**
 * A looser test that MySQL has an index for. In some collations its own range for LIKE misses a row whose next
 * character is an emoji or a tab, so this one starts a visible character earlier. If that is punctuation, as at the
 * end of a path, the range can stop before the digits.
 */
function rangeOfPrefix<Sql>(column: Sql, prefix: string, bind: (text: string) => Sql): SqlParts<Sql>[] {
  const [, head, last = ''] = /^(.+)([!-~])/s.exec(prefix) ?? [];
  if (!head) return [];
  const startsWith = (text: string): SqlParts<Sql> => [
    column,
    ' like ',
    bind(`${escapeLike(text)}%`),
    " escape '!'",
  ];
  if (last > '/') return [startsWith(head)];
  // The first operand serves a collation that ignores punctuation.
  return [
    joinSql('or', [
      startsWith(head + last),
      joinSql('and', [startsWith(head), [column, ' < ', bind(`${head}0`)]]),
    ]),
  ];
}
