// The one walk from a plan to SQL. A query builder supplies only its columns and relations.
import type { Condition } from '../conditions/condition';
import type { Plan } from '../lists/plan';
import { unknownName } from '../support/suggest';
import { isRecord, mustBe } from '../support/values';
import { type SqlColumn, testColumn } from './column';
import { joinSql, mergeText, type SqlParts } from './parts';

/** What the walk needs of a query builder. `Source` is a table with what the builder knows of it. */
export interface SqlBuilder<Sql, Source> {
  /** `alias` is set in a subquery. It throws on a column that is known not to exist. */
  column(source: Source, field: string, alias: string | undefined): SqlColumn<Sql>;
  /** The table under its alias, to follow `from`. */
  from(source: Source, alias: string): Sql;
}

/** A builder that writes its own subqueries, in place of `from`, because its plugins must see them. */
type SubqueryBuilder<Sql, Source> = Pick<SqlBuilder<Sql, Source>, 'column'> & {
  /** `(select 1 from <table> as <alias> where <where>)` */
  subquery(source: Source, alias: string, where: SqlParts<Sql>): Sql;
};

/** A source's relations. `on` gives, for each field of the related table, the field of this one that it equals. */
type Related<Source> = {
  readonly relations?: Readonly<Record<string, Source & { readonly on: Readonly<Record<string, string>> }>>;
};

/** SQLite takes 32,766 and PostgreSQL more. The rest is left for the caller's own query. */
const MAX_PARAMETERS = 32_000;

/**
 * Translates a plan into SQL text (the strings) and the builder's own pieces, to be joined in order.
 * The expression is in parentheses and is never NULL.
 *
 * @example
 * const parts = planToSql(plan, { table, relations }, builder);
 */
export function planToSql<Sql, Source extends Related<Source>>(
  plan: Plan,
  root: Source,
  builder: SqlBuilder<Sql, Source> | SubqueryBuilder<Sql, Source>,
): SqlParts<Sql> {
  let parameters = 0;

  function countingColumn(source: Source, field: string, depth: number): SqlColumn<Sql> {
    const column = builder.column(source, field, aliasAt(depth));
    return {
      ...column,
      bind(value) {
        if (++parameters <= MAX_PARAMETERS) return column.bind(value);
        throw new RangeError(
          `The plan has more than ${MAX_PARAMETERS} values, the limit for one query; use a relation in place of the list on "${field}"`,
        );
      },
    };
  }

  // NOT is pushed down to the columns, where a negated test can still use an index.
  function walk(condition: Condition, negated: boolean, source: Source, depth: number): SqlParts<Sql> {
    switch (condition.kind) {
      case 'not':
        return walk(condition.condition, !negated, source, depth);
      case 'and':
      case 'or': {
        const parts = condition.conditions.map((part) => walk(part, negated, source, depth));
        return joinSql((condition.kind === 'and') !== negated ? 'and' : 'or', parts);
      }
      case 'null':
      case 'compare':
      case 'in':
        return testColumn(countingColumn(source, condition.field, depth), condition, negated);
      case 'exists': {
        const related = relationOf(source, condition.relation);
        const tests = Object.entries(related.on).map(
          ([theirs, ours]): SqlParts<Sql> => [
            builder.column(related, theirs, aliasAt(depth + 1)).sql,
            ' = ',
            builder.column(source, ours, aliasAt(depth)).sql,
          ],
        );
        if (condition.condition) tests.push(walk(condition.condition, false, related, depth + 1));
        const alias = aliasAt(depth + 1) as string;
        const where = joinSql('and', tests);
        const subquery =
          'from' in builder
            ? ['(select 1 from ', builder.from(related, alias), ' where ', ...where, ')']
            : [builder.subquery(related, alias, mergeText(where))];
        return [negated ? '(not exists ' : '(exists ', ...subquery, ')'];
      }
      default:
        throw new TypeError(
          'The plan holds an unknown kind of condition; pass the result of plan() unchanged',
        );
    }
  }

  switch (plan?.kind) {
    case 'all':
      return joinSql('and', []);
    case 'none':
      return joinSql('or', []);
    case 'some':
      return mergeText(walk(plan.condition, false, root, 0));
    default:
      throw mustBe('The plan', 'the result of await bouncer.plan()', plan);
  }
}

/** Each subquery has a name of its own, so that a relation to the same table cannot hide the outer row. */
function aliasAt(depth: number): string | undefined {
  return depth === 0 ? undefined : `bouncer${depth}`;
}

function relationOf<Source>({ relations = {} }: Related<Source>, name: string) {
  const relation = Object.hasOwn(relations, name) ? relations[name] : undefined;
  if (!relation) {
    const { message } = unknownName('relation', name, Object.keys(relations));
    throw new Error(`${message} Describe each relation in the "relations" option.`);
  }
  // With no columns to join on, any row of the other table would count as related.
  if (!isRecord(relation.on) || Object.keys(relation.on).length === 0) {
    throw new TypeError(`The relation "${name}" needs "on", such as { postId: 'id' }`);
  }
  return relation;
}
