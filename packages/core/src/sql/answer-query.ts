// The one query that tells, for each of several attached rows, which tests of its relations hold.
// The rows' keys are a table, which takes the place of the rows' own.
import type { Keys } from '../attached/source';
import { isTreeTest, type RelationTest } from '../conditions/condition';
import { type AnyBuilder, aliasAt, type Related, selectFrom } from './builder';
import { chainOf } from './chain';
import { dialectOf } from './dialects';
import { joinSql, listColumns, listSql, mergeText, type SqlParts } from './parts';
import type { SqlColumn } from './sql-column';
import { LINK, piecesOf, SEED, type TreePieces } from './tree-pieces';
import { createWalker } from './walker';

const KEYS = 'bouncer_keys';

/** The columns of the result: the row's position, and then 1 or 0 for each test. */
export const answerColumns = (tests: readonly RelationTest[]): string[] => [
  'n',
  ...tests.map((_, n) => `t${n}`),
];

/** `raw` makes one of the builder's pieces from SQL text. */
export function answerQuery<Sql, Source extends Related<Source>>(
  root: Source,
  builder: AnyBuilder<Sql, Source>,
  raw: (text: string) => Sql,
  tests: readonly RelationTest[],
  rows: readonly Keys[],
): SqlParts<Sql> {
  const fields = Object.keys(rows[0] as Keys);
  const columns = fields.map((field) => builder.column(root, field, aliasAt(1)));
  const dialect = dialectOf(columns[0] ?? {});
  const onKeys: typeof builder = {
    ...builder,
    column(source, field, alias) {
      const column = builder.column(source, field, alias);
      return alias ? column : { ...column, sql: raw(`${KEYS}.k${fields.indexOf(field)}`) };
    },
  };
  const { walk, walkAncestor } = createWalker(onKeys, true);

  // The first row is not asked about. It gives each key its column's type and collation, so keys match as stored ones do.
  const typed = columns.map(({ sql }) => selectFrom(builder, root, 1, joinSql('or', []), [[sql, 'key0']]));
  function keyToSql(column: SqlColumn<Sql>, value: Keys[string] | undefined): SqlParts<Sql> {
    if (value === null || value === undefined) return ['null'];
    const isDigits = column.isExactNumber || column.type === 'decimal';
    return isDigits && dialect.digitsAsKey ? dialect.digitsAsKey(column.bind(value)) : [column.bind(value)];
  }
  const values = rows.map((keys, n) =>
    listSql<Sql>([[`${n}`], ...columns.map((column, k) => keyToSql(column, keys[fields[k] as string]))]),
  );
  const tables: SqlParts<Sql>[] = [
    [
      `${KEYS} (n, ${fields.map((_, k) => `k${k}`).join(', ')}) as (`,
      ...dialect.rowsToSql([listSql<Sql>([['-1'], ...typed]), ...values]),
      ')',
    ],
  ];
  const filters: SqlParts<Sql>[] = [[`${KEYS}.n >= 0`]];

  const answers = tests.map((test, n): SqlParts<Sql> => {
    if (!isTreeTest(test)) return walk(test, false, root, 0);
    const place = { builder: onKeys, source: root, depth: 0, walksUp: true };
    const chain = chainOf(place, test.relation);
    const pieces = piecesOf(place, chain, walkAncestor(test, chain, 0));
    const ancestors = walkUpFromKeys({ ...pieces, found: `bouncer_above${n}` }, chain.isSameTable);
    tables.push(ancestors.table);
    if (dialect.failIfCutShort) filters.push(dialect.failIfCutShort(ancestors.missed));
    return ancestors.test;
  });
  return mergeText([
    'with recursive ',
    ...listSql(tables),
    ` select ${KEYS}.n`,
    ...answers.flatMap((test, n) => [', case when ', ...test, ` then 1 else 0 end as t${n}`]),
    ` from ${KEYS} where `,
    ...joinSql('and', filters),
  ]);
}

/**
 * Walks up from all the rows at once, which MariaDB can do too. A walk stops at the row itself: as it is stored, it
 * may have another parent than it is about to get. Where the table may be another, a row with the same key is the row
 * itself only if it has the same parent too.
 */
function walkUpFromKeys<Sql>(
  { found, names, rowKey, rowParent, seeds, above, goesOn }: TreePieces<Sql>,
  isSameTable: boolean,
): Record<'table' | 'test' | 'missed', SqlParts<Sql>> {
  const bothOf = (owner: string) => `${names(owner, 'key')}, ${names(owner, 'parent')}`;
  const own = isSameTable ? rowKey : [...rowKey, ...rowParent];
  const ownOf = (owner: string) => own.map((_, n) => `${owner && `${owner}.`}own${n}`).join(', ');
  // It is tested on what was found. Tested on the keys, MariaDB would compare two literals, in the wrong collation.
  const isOther = `((${isSameTable ? names(found, 'key') : bothOf(found)}) = (${ownOf(found)})) is not true`;
  const nextLinks: SqlParts<Sql> = [
    ` from ${found}, `,
    ...above([names(found, 'parent')]),
    ` and ${isOther}`,
    ...(goesOn ? [' and ', ...goesOn(found, bothOf)] : []),
  ];
  return {
    table: [
      `${found} (n, ${ownOf('')}, ${bothOf('')}) as (select ${KEYS}.n, `,
      ...listColumns(own),
      `, ${bothOf(LINK)} from ${KEYS}, `,
      ...above(listColumns(rowParent)),
      ` union select ${found}.n, ${ownOf(found)}, ${bothOf(LINK)}`,
      ...nextLinks,
      ')',
    ],
    test: [
      `${KEYS}.n in (select ${found}.n from ${found} join `,
      ...seeds,
      ` as ${SEED} on (${names(SEED, 'key')}) = (${names(found, 'key')}) where ${isOther})`,
    ],
    missed: [
      'select 1',
      ...nextLinks,
      ` and (${found}.n, ${names(LINK, 'key')}) not in (select n, ${names('', 'key')} from ${found})`,
    ],
  };
}
