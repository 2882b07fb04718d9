// From a plan to SQL text with named parameters.
import { createHash } from 'node:crypto';
import type { Plan } from '@bouncer/core';
import { checkOptions } from '@bouncer/core/adapter';
import { planToSql, type Walk } from '@bouncer/core/sql';
import type { Driver, EntityMetadata } from 'typeorm';
import { OWNER, PREFIX, startWriting } from './builder';
import { relationsOf, type Strategy } from './source';

export interface Translation {
  /** The condition, where `owner` is the SQL that names the entity's table in the query. */
  sqlFor(owner: string): string;
  readonly parameters: Record<string, unknown>;
}

/** The options of `toTypeOrm` and `toTypeOrmWhere`. */
export interface TypeOrmOptions {
  /** Which way to go through a tree. The default is `'down'`, and `'up'` is quicker where few rows are candidates. */
  readonly walk?: Walk;
}

export function translate(
  plan: Plan,
  driver: Driver,
  metadata: EntityMetadata,
  withDeleted: boolean,
  options: TypeOrmOptions,
): Translation {
  checkOptions(options, { walk: ["'up' or 'down'", (value) => value === 'up' || value === 'down'] });
  const { builder, values, hasChildEntity } = startWriting(driver);
  const hasDeleted = withDeleted && !!metadata.deleteDateColumn;
  const readBy = (strategy: Strategy) =>
    planToSql(
      plan,
      { metadata, hasDeleted, relations: relationsOf(metadata, strategy) },
      builder,
      options.walk,
    ).join('');
  const byJoin = readBy('join');
  // A key may lead to a row of another kind than its relation's. A join loads that row, and a query does not.
  const text = hasChildEntity() ? `(${byJoin} and ${readBy('query')})` : byJoin;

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
