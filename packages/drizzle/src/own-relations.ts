// Reads the relations that a Drizzle database was given: `relations()` in 0.45, and `defineRelations()` in 1.0.
import * as drizzle from 'drizzle-orm';
import { type Column, getTableColumns, is, One, type Table } from 'drizzle-orm';
import { hasSameName, isSameTable, type Relation, type Relations } from './source';
import { assertUnique } from './unique-keys';

/** What either version keeps on a database or a transaction. */
interface Internals {
  readonly schema?: Record<
    string,
    { relations: Record<string, { sourceTable: Table; referencedTable: Table }> }
  >;
  readonly tableNamesMap?: unknown;
  readonly relations?: Record<string, { table: Table; relations: Record<string, DefinedRelation> }>;
}

type OwnRelation = Relation & { readonly to: 'one' | 'many' };

type Key = { readonly _: { readonly key: string } };

interface DefinedRelation {
  readonly relationType: 'one' | 'many';
  readonly targetTable: Table;
  readonly sourceColumns: Key[];
  readonly targetColumns: Key[];
  readonly throughTable?: Table;
  readonly through?: { readonly source: Key[]; readonly target: Key[] };
  readonly where?: unknown;
}

export function knowsRelations(db: { readonly _: Internals }): boolean {
  return !!db._?.schema || Object.keys(db._?.relations ?? {}).length > 0;
}

export function ownRelationsOf({ _: internals }: { readonly _: Internals }, table: object): Relations {
  return internals.relations ? fromDefined(internals.relations, table) : fromSchema(internals, table);
}

// Each `on` is a getter, so that a relation that cannot be used is an error only in a plan that names it.

function fromSchema(internals: Internals, table: object): Relations {
  const { schema = {}, tableNamesMap } = internals;
  const fieldsOf = (owner: Table, columns: Column[]) => {
    const fields = Object.entries(getTableColumns(owner));
    return columns.map((column) => fields.find(([, own]) => own === column)?.[0] as string);
  };
  const all = Object.values(schema).flatMap(({ relations }) => Object.entries(relations));
  return Object.fromEntries(
    all
      .filter(([, { sourceTable }]) => isSameTable(sourceTable, table))
      .map(([name, relation]): [string, OwnRelation] => [
        name,
        {
          table: relation.referencedTable,
          to: is(relation, One) ? 'one' : 'many',
          get on() {
            // Read by name, since Drizzle 1.0 has no such export.
            const { fields, references } = Reflect.get(drizzle, 'normalizeRelation')(
              schema as never,
              tableNamesMap as never,
              relation as never,
            );
            const theirs = fieldsOf(relation.referencedTable, references);
            if (is(relation, One)) assertUnique(name, relation.referencedTable, theirs);
            return pairUp(theirs, fieldsOf(relation.sourceTable, fields));
          },
          get relations() {
            return fromSchema(internals, relation.referencedTable);
          },
        },
      ]),
  );
}

function fromDefined(tables: NonNullable<Internals['relations']>, table: object): Relations {
  // An alias may have relations of its own, and `db.query` makes further aliases.
  const alike = Object.values(tables).filter((config) => hasSameName(config.table, table));
  const exact = alike.filter((config) => config.table === table);
  const entries = (exact.length > 0 ? exact : alike).flatMap(({ relations }) => Object.entries(relations));
  const namesOf = (keys: Key[]) => keys.map(({ _ }) => _.key);
  const join = (theirs: Key[], ours: Key[]) => pairUp(namesOf(theirs), namesOf(ours));
  return Object.fromEntries(
    entries.map(([name, relation]): [string, OwnRelation] => {
      const { targetTable, sourceColumns, targetColumns, throughTable, through, where } = relation;
      return [
        name,
        {
          table: targetTable,
          to: relation.relationType,
          through: through && { table: throughTable as Table, on: join(through.source, sourceColumns) },
          get on() {
            if (entries.some(([other, defined]) => other === name && defined !== relation))
              throw new TypeError(
                `Several aliases of this table have a relation "${name}". Describe it in the "relations" option`,
              );
            if (relation.relationType === 'one') {
              assertUnique(name, targetTable, namesOf(targetColumns));
              if (through) assertUnique(name, throughTable as Table, namesOf(through.source));
            }
            if (where === undefined || where === Reflect.get(drizzle, 'EmptyFilter'))
              return join(targetColumns, through?.target ?? sourceColumns);
            throw new TypeError(
              `The relation "${name}" has a where, which toDrizzle cannot apply. Move that test into the condition, or describe the relation in the "relations" option, on a view`,
            );
          },
          get relations() {
            return fromDefined(tables, targetTable);
          },
        },
      ];
    }),
  );
}

function pairUp(theirs: string[], ours: string[]): Record<string, string> {
  return Object.fromEntries(theirs.map((field, position) => [field, ours[position] as string]));
}
