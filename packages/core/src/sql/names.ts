// Finding the relations and columns that a plan names, or saying why they are not there.
import { unknownName } from '../support/suggest';
import { isRecord, mustBe } from '../support/values';
import type { AnyBuilder, Related, Relation } from './builder';

type Describer<Source> = Pick<AnyBuilder<unknown, Source>, 'describe'>;

/** It throws unless the relation is described, leads to as many rows as any `to` says, and joins on columns that exist. */
export function relationOf<Source extends Related<Source>>(
  builder: Describer<Source>,
  source: Source,
  name: string,
  to?: 'one' | 'many',
): Relation<Source> {
  const { relations = {} } = source;
  const relation = Object.hasOwn(relations, name) ? relations[name] : undefined;
  if (!relation) {
    const table = builder.describe?.(source);
    const advice =
      table?.advice?.relation ?? 'Describe each relation in the "relations" option, or to the ORM.';
    throw unknownName(
      'relation',
      name,
      Object.keys(relations),
      `${table ? `"${table.name}" has none of that name. ` : ''}${advice}`,
    );
  }
  if (relation.to !== undefined && relation.to !== 'one' && relation.to !== 'many')
    throw mustBe(`"to" of the relation "${name}"`, "'one' or 'many'", relation.to);
  if (to && relation.to && relation.to !== to)
    throw new TypeError(
      `The relation "${name}" is to ${to === 'one' ? 'many rows; test it with some' : 'one row; test it with is'}`,
    );
  let from = source;
  for (const hop of relation.through ? [relation.through, relation] : [relation]) {
    const { on } = hop;
    // With no columns to join on, any row of the other table would count as related.
    if (!isRecord(on) || Object.keys(on).length === 0)
      throw new TypeError(`The relation "${name}" needs "on", such as { postId: 'id' }`);
    for (const [theirs, ours] of Object.entries(on)) {
      checkColumn(builder, hop, theirs, name);
      checkColumn(builder, from, ours, name);
    }
    from = hop;
  }
  return relation;
}

/** It throws if the table is known to lack the column. `joinedBy` is the relation that has it as a key. */
export function checkColumn<Source extends Related<Source>>(
  builder: Describer<Source>,
  source: Source,
  field: string,
  joinedBy?: string,
): void {
  const { name, columns, advice } = builder.describe?.(source) ?? {};
  if (!columns || Object.hasOwn(columns, field)) return;
  if (!joinedBy && Object.hasOwn(source.relations ?? {}, field))
    throw new TypeError(
      `"${field}" is a relation of "${name}"; test it with is, some, every or none, as in { ${field}: { is: null } }`,
    );
  const cause = `"${name}" has none of that name${joinedBy ? `, and the relation "${joinedBy}" joins on it` : ''}.`;
  throw unknownName(
    'column',
    field,
    Object.keys(columns),
    advice?.column ? `${cause} ${advice.column}` : cause,
  );
}
